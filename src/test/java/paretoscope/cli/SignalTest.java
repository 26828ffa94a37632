package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import paretoscope.CountedProgram;
import paretoscope.Python;

/** Command lines in processes of their own, as a terminal starts them, with their state in the temporary folder. */
@Timeout(600)
abstract class SignalTest extends CommandTest {
    /** A background job inherits an ignored SIGINT, and would share our process group. */
    private static final String AS_FROM_A_TERMINAL = "import os, signal, sys; os.setsid(); "
            + "signal.signal(signal.SIGINT, signal.SIG_DFL); os.execv(sys.argv[1], sys.argv[1:])";

    enum Stop {
        CTRL_C("INT", true, 130),
        TERM("TERM", false, 143),
        TERM_TO_ALL("TERM", true, 143),
        KILL("KILL", false, 137);

        final String signal;
        final boolean toGroup;
        final int status;

        Stop(String signal, boolean toGroup, int status) {
            this.signal = signal;
            this.toGroup = toGroup;
            this.status = status;
        }
    }

    record Started(Process process, Path log) {
        Output finish() throws IOException, InterruptedException {
            return new Output(process.waitFor(), "", Files.readString(log));
        }

        Output stop(Stop how) throws IOException, InterruptedException {
            send(how.signal, how.toGroup ? -process.pid() : process.pid());
            Output output = finish();
            assertThat(output.status()).as(output.err()).isEqualTo(how.status);
            assertThat(output.err()).doesNotContain("Exception", "internal error");
            return output;
        }
    }

    CountedProgram program;
    private final List<Process> started = new ArrayList<>();

    @BeforeEach
    void writeProgram() throws IOException {
        program = CountedProgram.in(folder);
    }

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    static void send(String signal, long id) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "kill -s " + signal + " -- " + id)
                .start()
                .waitFor();
    }

    Started start(String line) throws IOException {
        return start(Main.class, line + " --allow-external");
    }

    Started start(Class<?> main, String line) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Python.program(),
                "-S",
                "-c",
                AS_FROM_A_TERMINAL,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dglass.platform=Monocle",
                "-Dmonocle.platform=Headless",
                "-Dprism.order=sw",
                "-Duser.home=" + file("home"),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(wordsOf(line));
        Path log = file("output-" + started.size());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeAll(List.of("XDG_STATE_HOME", "JAVA_TOOL_OPTIONS"));
        started.add(builder.start());
        return new Started(started.get(started.size() - 1), log);
    }

    /** Returns what it printed. */
    String complete(String line) throws IOException, InterruptedException {
        Output output = start(line).finish();
        assertThat(output.status()).as(output.err()).isZero();
        return output.err();
    }

    /** Starts a command, and returns once the program hangs at that call. */
    Started startUntil(int call, String line) throws IOException, InterruptedException {
        program.hangAt(call);
        Started command = start(line);
        assertThat(program.awaitHanging(1, command.process()))
                .as(Files.readString(command.log()))
                .isNotEmpty();
        return command;
    }

    List<Path> journals() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(path -> path.toString().endsWith(".journal")).toList();
        }
    }

    /** From the call that was in flight, counted from 1. */
    static List<String> from(int call, List<String> calls) {
        return calls.subList(call - 1, calls.size());
    }
}
