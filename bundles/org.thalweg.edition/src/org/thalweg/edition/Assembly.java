package org.thalweg.edition;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.files.FileFaults;

/** Makes an edition's products in a hidden folder, and moves them into place only when all are whole. */
public final class Assembly {
    private final Path description;
    private final Edition edition;
    private final Kit kit;
    private final Consumer<String> progress;

    public Assembly(Path description, Edition edition, Kit kit, Consumer<String> progress) {
        this.description = description;
        this.edition = edition;
        this.kit = kit;
        this.progress = progress;
    }

    /** Writes a folder and an archive for each order. Returns the errors in bundled models, if those prevented it. */
    public List<Problem> write(List<Order> orders, Path out, boolean force) {
        List<String> names = orders.stream()
                .flatMap(order -> Stream.of(order.folder(edition), order.archive(edition)))
                .toList();
        names.forEach(name -> checkFree(out.resolve(name), force));
        Path work = out.resolve("." + UUID.randomUUID() + ".part");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(work), "Remove unfinished products"));
        try {
            Files.createDirectories(work);
            List<Problem> problems = assemble(orders, work);
            for (String name : problems.isEmpty() ? names : List.<String>of()) {
                Folders.delete(out.resolve(name));
                Files.move(work.resolve(name), out.resolve(name));
            }
            return problems;
        } catch (IOException e) {
            throw FileFaults.writing(out, e);
        } finally {
            discard(work);
        }
    }

    private List<Problem> assemble(List<Order> orders, Path work) throws IOException {
        List<Bundle> plugIns = PlugIns.of(edition, kit, work);
        List<Path> classPath = new ArrayList<>(kit.jarsOf(edition));
        plugIns.forEach(plugIn -> classPath.add(plugIn.jar()));
        progress.accept("checking the models");
        Inspection inspection = Inspection.of(edition, description, classPath, work);
        if (!inspection.problems().isEmpty()) {
            return inspection.problems();
        }
        Path contents = work.resolve("contents");
        Contents.write(edition, kit, plugIns, inspection, contents);
        for (Order order : orders) {
            progress.accept("assembling " + order.folder(edition));
            Path top = Folders.copy(contents, work.resolve(order.folder(edition)));
            Jars.write(edition, kit, plugIns, order.platform(), top);
            if (order.java().isPresent()) {
                Runtimes.bundle(order.java().get(), top.resolve("runtime"));
            }
            Archives.pack(top, order.platform(), work.resolve(order.archive(edition)));
        }
        return List.of();
    }

    /** Even by force, a folder is replaced only if it is a product, and not the one that is running. */
    private void checkFree(Path path, boolean force) {
        boolean replaceable = !Files.isDirectory(path)
                || Files.exists(path.resolve(Contents.DESCRIPTION))
                        && !kit.root()
                                .toAbsolutePath()
                                .normalize()
                                .startsWith(path.toAbsolutePath().normalize());
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !(force && replaceable)) {
            throw new BadInput(
                    Code.FILE_IN_THE_WAY,
                    Place.startOf(path),
                    "this exists already",
                    replaceable
                            ? "add --force to replace it, or write somewhere else"
                            : "move it away, or write somewhere else");
        }
    }

    private void discard(Path work) {
        try {
            Folders.delete(work);
        } catch (IOException | UncheckedIOException e) {
            progress.accept(work + " could not be removed");
        }
    }
}
