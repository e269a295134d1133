package org.thalweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.thalweg.extension.registry.Feature;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** The commands, each with the feature that it belongs to. */
final class Subcommands {
    private static final List<Entry> ALL = List.of(
            new Entry("validate", Feature.CORE, ValidateCommand.class),
            new Entry("format", Feature.CORE, FormatCommand.class),
            new Entry("run", Feature.CORE, RunCommand.class),
            new Entry("compare", Feature.ANALYSES, CompareCommand.class),
            new Entry("sensitivity", Feature.ANALYSES, SensitivityCommand.class),
            new Entry("pareto", Feature.ANALYSES, ParetoCommand.class),
            new Entry("ensemble", Feature.ANALYSES, EnsembleCommand.class),
            new Entry("foresight", Feature.ANALYSES, ForesightCommand.class),
            new Entry("policy", Feature.ANALYSES, PolicyCommand.class),
            new Entry("cooptimise", Feature.ANALYSES, CooptimiseCommand.class),
            new Entry("cooperation", Feature.ANALYSES, CooperationCommand.class),
            new Entry("appraise", Feature.ANALYSES, AppraiseCommand.class),
            new Entry("invest", Feature.ANALYSES, InvestCommand.class),
            new Entry("calibrate", Feature.ANALYSES, CalibrateCommand.class),
            new Entry("import", Feature.IMPORTERS, ImportCommand.class),
            new Entry("render", Feature.CORE, RenderCommand.class),
            new Entry("export", Feature.CORE, ExportCommand.class),
            new Entry("reference", Feature.CORE, ReferenceCommand.class),
            new Entry("edition", Feature.CORE, EditionCommand.class));

    private record Entry(String name, Feature feature, Class<?> type) {
        boolean isOffered() {
            return feature.isPresent()
                    || feature == Feature.IMPORTERS
                            && !Registry.present(Slot.IMPORTER).isEmpty();
        }
    }

    private Subcommands() {}

    /** Only the command that is called for, if there is one, since reading all their options takes a while. */
    static CommandLine addTo(CommandLine main, String... arguments) {
        for (Entry entry : ALL) {
            if (arguments.length > 0 && entry.name.equals(arguments[0])) {
                return main.addSubcommand(entry.name, entry.isOffered() ? entry.type : new Absent(entry));
            }
        }
        ALL.stream().filter(Entry::isOffered).forEach(entry -> main.addSubcommand(entry.name, entry.type));
        return main;
    }

    /** Stands in for a command of an absent feature, whatever its arguments. */
    @Command(description = "Not in this edition.")
    private static final class Absent extends Task {
        private final Entry entry;

        @Unmatched
        private List<String> ignored = new ArrayList<>();

        Absent(Entry entry) {
            this.entry = entry;
        }

        @Override
        Path subject() {
            return Path.of("thalweg");
        }

        @Override
        int perform() {
            throw entry.feature.neededBy("the command " + entry.name);
        }
    }
}
