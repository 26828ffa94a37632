package paretoscope.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.catalogue.BuiltIn;
import paretoscope.cli.options.TopCommand;
import paretoscope.cli.terminal.Terminal;
import paretoscope.cli.terminal.TerminalConsent;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.core.Failures;
import paretoscope.core.Names;
import paretoscope.desktop.Desktop;
import paretoscope.files.preset.Bundled;
import paretoscope.files.preset.PlugIns;
import paretoscope.problem.external.Consent;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The entry point. With no command it opens the window. */
@Command(
        name = "paretoscope",
        description = "Watch multi-objective evolutionary algorithms work. With no command, opens the window.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        subcommands = {
            ListCommand.class,
            RunCommand.class,
            EvaluateCommand.class,
            MeasureCommand.class,
            InfoCommand.class,
            ExplainCommand.class,
            RenderCommand.class,
            RecordCommand.class,
            PackCommand.class,
            PublishCommand.class,
            StudyCommand.class,
            StudyTaskCommand.class,
            ReportCommand.class,
            TuneCommand.class,
            CompletionCommand.class
        })
public final class Main implements Runnable, TopCommand {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A workspace or front file to open, or a preset by path or by id.")
    private @Nullable Path file;

    @Option(
            names = "--allow-external",
            scope = ScopeType.INHERIT,
            description =
                    "Lets a preset or workspace start its program or load its jars, and a lesson read data outside its folder.")
    private boolean allowExternal;

    @Option(
            names = "--plugin",
            scope = ScopeType.INHERIT,
            paramLabel = "JAR",
            description = "Loads problems and algorithms from a jar. Repeatable.")
    private List<Path> plugIns = new ArrayList<>();

    private final Catalogue catalogue;
    private final TerminalConsent consent;

    private Main(Catalogue catalogue, PrintWriter err) {
        this.catalogue = catalogue;
        consent = new TerminalConsent(() -> allowExternal, err);
    }

    @Override
    public Catalogue catalogue() {
        return catalogue;
    }

    @Override
    public Consent consent() {
        return consent;
    }

    /** The flags with which another process gets this command line's consent and jars. */
    static List<String> externalFlagsOf(@Nullable CommandSpec command) {
        Main main = (Main) Objects.requireNonNull(command).root().userObject();
        return Stream.concat(
                        Stream.of("--allow-external").filter(flag -> main.allowExternal),
                        main.plugIns.stream().map(jar -> "--plugin=" + jar.toAbsolutePath()))
                .toList();
    }

    /** The command line's consent, which from now on makes no exception for the lessons of earlier releases. */
    static Consent confiningConsentOf(CommandSpec command) {
        TerminalConsent consent = ((Main) command.root().userObject()).consent;
        consent.confineAllLessons();
        return consent;
    }

    private void loadPlugIns() {
        PlugIns.loadClassPath(catalogue);
        plugIns.forEach(jar -> PlugIns.load(catalogue, jar, action -> true));
    }

    private int loadPlugInsAndRun(CommandLine.ParseResult parsed) {
        try {
            loadPlugIns();
        } catch (BadInputException e) {
            throw new CommandLine.ExecutionException(parsed.commandSpec().commandLine(), e.getMessage(), e);
        }
        return consent.supervise(
                parsed.commandSpec().commandLine().getOut(), () -> new CommandLine.RunLast().execute(parsed));
    }

    public static void main(String[] args) {
        // Pictures are drawn offscreen; the only window is JavaFX's.
        System.setProperty("java.awt.headless", "true");
        if (args.length == 0) {
            Desktop.getReadyToDraw();
        }
        System.exit(execute(BuiltIn.catalogue(), Terminal.out(), Terminal.err(), args));
    }

    /** Runs a command line and returns its exit status. */
    static int execute(Catalogue catalogue, PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main(catalogue, err);
        if (args.length == 0) {
            return main.openWindow(err);
        }
        CommandLine line = new CommandLine(main)
                .setExecutionStrategy(main::loadPlugInsAndRun)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((e, unused) -> report(err, usageMessage(e), BAD_INPUT))
                .setExecutionExceptionHandler((e, command, parsed) -> report(err, e));
        try {
            int status = line.execute(args);
            return out.checkError() && status == 0
                    ? report(err, "standard output could not be written", FAILED)
                    : status;
        } catch (OutOfMemoryError e) {
            return report(err, "out of memory; give Java more, as in: java -Xmx4g -jar paretoscope.jar", FAILED);
        }
    }

    /** Without picocli, which takes a quarter of a second to read the commands. */
    private int openWindow(PrintWriter err) {
        try {
            loadPlugIns();
            run();
            return 0;
        } catch (RuntimeException e) {
            return report(err, e);
        }
    }

    private static String usageMessage(CommandLine.ParameterException e) {
        String message = String.valueOf(e.getMessage())
                .replaceFirst("^Error: ", "")
                .replaceFirst("is not an? (int|long)$", "is not a whole number in range");
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
            CommandLine command = e.getCommandLine();
            if (unmatched.isUnknownOption()) {
                List<String> options = command.getCommandSpec().options().stream()
                        .map(option -> option.longestName())
                        .toList();
                return Names.unknown("option", unmatched.getUnmatched().get(0), options);
            }
        }
        if (e.getCommandLine().getCommand() instanceof Main main && main.file != null && !Files.exists(main.file)) {
            return Names.unknown(
                    "command",
                    main.file.toString(),
                    e.getCommandLine().getSubcommands().keySet());
        }
        return message + "; see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    }

    private static int report(PrintWriter err, Exception e) {
        return report(
                err,
                Failures.messageOf(e).orElse("internal error: " + e),
                e instanceof BadInputException ? BAD_INPUT : FAILED);
    }

    private static int report(PrintWriter err, String message, int status) {
        err.println("paretoscope: " + message);
        err.flush();
        return status;
    }

    @Override
    public void run() {
        Desktop.open(catalogue, file, allowExternal);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"ParetoScope " + Bundled.version()};
        }
    }
}
