package org.thalweg.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.thalweg.data.time.Period;
import org.thalweg.dsl.ModelReader;
import org.thalweg.solver.SolverChoice;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
        name = "thalweg",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        description = "Finds the allocation of water, power and crops with the greatest benefit.",
        footer = {
            "",
            "With no command, 'thalweg [MODEL]' opens the workbench.",
            "Exit codes: 0 done, 1 invalid input or a failed write, 2 wrong usage,",
            "3 infeasible or unbounded, 4 stopped at a limit."
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // System.out would keep a failed write to itself.
        System.exit(run(writer(new FileOutputStream(FileDescriptor.out)), writer(System.err), arguments));
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    /** Runs one command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int code = Subcommands.addTo(new CommandLine(new Main()), arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Period.class, Main::date)
                .registerConverter(SolverChoice.class, Main::solver)
                .setParameterExceptionHandler(Main::wrongUsage)
                .execute(arguments);
        if (out.checkError()) {
            err.println(
                    "thalweg: standard output could not be written, so it is incomplete; check that the disk has room and that the reader stays open");
            code = code == Exit.DONE ? Exit.INVALID_INPUT : code;
        }
        err.flush();
        return code;
    }

    private static Period date(String text) {
        return Period.read(text)
                .orElseThrow(() -> new CommandLine.TypeConversionException(
                        "'" + text + "' is no date; write it as 2023, 2023-01 or 2023-01-31"));
    }

    private static SolverChoice solver(String name) {
        try {
            return SolverChoice.named(name);
        } catch (IllegalArgumentException unknown) {
            throw new CommandLine.TypeConversionException(unknown.getMessage());
        }
    }

    private static int wrongUsage(ParameterException fault, String... arguments) {
        CommandLine command = fault.getCommandLine();
        command.getErr().println("thalweg: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.WRONG_USAGE;
    }

    /** The version that the build wrote into the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version =
                    Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
            return new String[] {"Thalweg " + version + ", model format " + ModelReader.FORMAT};
        }
    }
}
