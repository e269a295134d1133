package org.thalweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.data.Problem;
import org.thalweg.data.Spelling;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.edition.EditionFile;
import org.thalweg.edition.Assembly;
import org.thalweg.edition.Kit;
import org.thalweg.edition.Order;
import org.thalweg.edition.Platform;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Assembles a product for a client. */
@Command(name = "edition", description = "Build a product for a client from its description.")
final class EditionCommand extends Task {
    private static final String NO_JAVA = "none";

    @Parameters(paramLabel = "FILE", description = "The edition's description.")
    private Path file = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the products.")
    private Path out = Path.of("");

    @Option(
            names = "--platform",
            paramLabel = "NAME",
            split = ",",
            description =
                    "linux-x86_64, linux-aarch64, windows-x86_64, macos-x86_64 or macos-aarch64; this machine's by default.")
    private List<String> platforms = new ArrayList<>();

    @Option(
            names = "--java",
            paramLabel = "DIR|none",
            description =
                    "An unpacked Java to bring along. By default, this machine's goes into its own platform's product.")
    private String java = "";

    @Option(names = "--force", description = "Replace products of the same name.")
    private boolean force;

    @Override
    Path subject() {
        return file;
    }

    @Override
    int perform() {
        List<Platform> wanted =
                platforms.stream().distinct().map(this::platform).toList();
        Edition edition = EditionFile.read(file);
        Kit kit = Kit.in(Path.of(System.getProperty("thalweg.root", ".")));
        Platform own = kit.platform();
        List<Order> orders = (wanted.isEmpty() ? List.of(own) : wanted)
                .stream().map(platform -> order(platform, own)).toList();
        List<Problem> problems = new Assembly(file, edition, kit, this::progress).write(orders, out, force);
        report(problems);
        if (!problems.isEmpty()) {
            return Exit.INVALID_INPUT;
        }
        json().addProperty("name", edition.name());
        json().add("products", StudyTask.objects(orders, (order, json) -> {
            Path archive = out.resolve(order.archive(edition));
            json.addProperty("platform", order.platform().toString());
            json.addProperty("folder", out.resolve(order.folder(edition)).toString());
            json.addProperty("archive", archive.toString());
            json.addProperty("java", order.java().isPresent());
            say("Wrote " + archive
                    + (order.java().isPresent() ? ", with its own Java." : ", which needs Java 17 or later."));
        }));
        return Exit.DONE;
    }

    private Platform platform(String name) {
        List<String> known =
                Arrays.stream(Platform.values()).map(Platform::toString).toList();
        return Platform.named(name)
                .orElseThrow(() -> new ParameterException(
                        spec().commandLine(),
                        "there is no platform " + name + "; " + Spelling.remedy(name, known, "")));
    }

    private Order order(Platform platform, Platform own) {
        if (NO_JAVA.equals(java) || java.isEmpty() && platform != own) {
            return new Order(platform, Optional.empty());
        }
        return java.isEmpty() ? Order.withThisJava(platform) : Order.withJava(platform, Path.of(java));
    }
}
