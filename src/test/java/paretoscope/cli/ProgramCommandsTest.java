package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.Python;
import paretoscope.ReferenceData;

/** Problems that a program evaluates. Each program notes its process and every input in a file. */
class ProgramCommandsTest extends CommandTest {
    private static final String RUN = "run @p.toml --allow-external --json ";

    private static String python;

    @BeforeAll
    static void findPython() {
        python = Python.program();
    }

    /** The line runs for each input, before the usual answer. */
    private void program(String keys, String line) throws IOException {
        write("p.py", """
                import os, random, subprocess, sys, time
                for line in sys.stdin:
                    x, y = map(float, line.split())
                    with open("calls", "a") as calls: calls.write(f"{os.getpid()} {line}")
                    noise = 0
                    %s
                    print(x, x - y + noise, 0.05 - x)
                """.formatted(line));
        write("p.toml", """
                population = 8
                generations = 6
                [problem]
                command = ['%s', "-S", "p.py"]
                variable = [{ name = "x", min = 0, max = 1 }, { name = "y", min = 0, max = 1 }]
                objective = [{ name = "cost", direction = "minimize" }, { name = "gain", direction = "maximize" }]
                constraint-count = 1
                %s
                [[run]]
                algorithm = "nsga2"
                """.formatted(python, keys));
    }

    @Test
    void aLayerCallsTheProgramOnlyWithConsentOfItsOwn() throws IOException {
        program("", "pass");
        String render = "render @p.toml --allow-external --view variables --size 320x180 --out @f.png";
        refuse(render + " --layer landscape", "calls the problem's program up to 1,024 times", "--allow-layer-calls");
        write(
                "p.toml",
                "layers = [\"landscape\", \"feasible\", \"offspring\", \"lineage\"]\n"
                        + Files.readString(folder.resolve("p.toml")));
        succeed(render);
        assertThat(Files.readString(folder.resolve("calls")).lines().count()).isBetween(8L, 2 * 7 * 8L);
        write("calls", "");
        succeed(render + " --allow-layer-calls");
        assertThat(Files.readString(folder.resolve("calls")).lines().count()).isBetween(1024L, 1024L + 7 * 8);
    }

    @Test
    void theShippedExampleRunsOnlyWithConsent() throws IOException {
        refuse("run src/example/program/tank.toml", "start the program python3 simulate.py", "--allow-external");
        succeed("run src/example/program/tank.toml --allow-external --generations 5 --front @f.csv");
        assertThat(lines("f.csv").get(0)).isEqualTo("steel,capacity,radius,height,violation");
        double[] row = ReferenceData.numbers(lines("f.csv").get(1).replace(',', ' '));
        assertThat(row[1]).isCloseTo(Math.PI * row[2] * row[2] * row[3], within(1e-9));
    }

    @Test
    void nothingStartsWithoutConsent() throws IOException {
        program("", "");
        write("x.txt", "0.5 0.5");
        for (String command : List.of(
                "run @p.toml",
                "render @p.toml --out @f.png",
                "evaluate @p.toml @x.txt",
                "record @p.toml --out @f.gif")) {
            refuse(command, "needs your consent");
        }
        assertThat(succeed("info @p.toml").out()).contains(python, " -S p.py");
        assertThat(file("calls")).doesNotExist();
    }

    @Test
    void inputsThatDifferOnlyInTheSignOfZeroAreBothAnswered() throws IOException {
        program("", "");
        write("x.txt", "0 0.5\n-0 0.5\n");
        assertThat(succeed("evaluate @p.toml @x.txt --allow-external").out().lines())
                .containsExactly("0.0 -0.5", "0.0 -0.5");
    }

    @Test
    void severalWorkersGiveTheSameRun() throws IOException {
        program("", "");
        succeed(RUN + "--front @one.csv");
        Files.delete(file("calls"));
        program("workers = 3", "");
        succeed(RUN + "--front @three.csv");
        assertThat(lines("three.csv")).isEqualTo(lines("one.csv"));
        assertThat(lines("calls").stream()
                        .map(call -> call.split(" ", -1)[0])
                        .distinct()
                        .count())
                .isBetween(2L, 3L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "raise ValueError('no mesh') | exited with status 1; on standard error it said | ValueError: no mesh",
                "print(1.5); continue | answered '1.5' | 1 number in place of 3"
            })
    void aFaultIsQuotedWithItsInputAndTheRunGoesOn(String fault, String cause, String quote) throws IOException {
        program("", "if len(open('calls').readlines()) == 20: " + fault);
        Output output = succeed(RUN);
        assertThat(output.err())
                .contains("for the input '" + lines("calls").get(19).split(" ", 2)[1] + "'", cause, quote);
        assertThat(output.json().get(0).get("generations").asInt()).isEqualTo(6);
        assertThat(output.json().get(0).get("failed-evaluations").asInt()).isPositive();
    }

    /** A loaded machine may make any call late, so the timeout grows until only the call that hangs has missed it. */
    @Test
    void aHangIsQuotedWithItsInputAndTheRunGoesOn() throws IOException {
        for (int timeout = 2; ; timeout *= 4) {
            write("calls", "");
            program("timeout = " + timeout, "if len(open('calls').readlines()) == 20: print('stuck'); time.sleep(600)");
            Output output = attempt(RUN);
            if (timeout > 100 || (output.err().contains("stuck") && output.status() == 0)) {
                assertThat(output.err())
                        .contains(
                                "for the input '" + lines("calls").get(19).split(" ", 2)[1] + "'",
                                "gave no answer within the timeout of " + timeout + " s",
                                "it printed 'stuck'");
                assertThat(output.json().get(0).get("generations").asInt()).isEqualTo(6);
                assertThat(output.json().get(0).get("failed-evaluations").asInt())
                        .isPositive();
                return;
            }
        }
    }

    @Test
    void otherTextIsSkippedAndMentionedOnce() throws IOException {
        program("", "print('solving, please wait'); print('x' * 200000, file=sys.stderr)");
        Output output = succeed(RUN);
        assertThat(output.err()).containsOnlyOnce("solving, please wait");
        assertThat(output.json().get(0).get("failed-evaluations").asInt()).isZero();
    }

    @Test
    void aProgramThatBreaksStopsTheRunWhichGoesOnOnceItIsMended() throws IOException {
        program("", "if len(open('calls').readlines()) > 20: sys.exit('licence expired')");
        Output broken = attempt(RUN + "--generations 12 --save @w.pscope");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.err()).contains("licence expired", "fails on every input now", "the files hold generation");
        assertThat(succeed("info @w.pscope --json").json().get("generation").asInt())
                .isBetween(1, 11);
        program("", "");
        assertThat(succeed("run @w.pscope --allow-external --json")
                        .json()
                        .get(0)
                        .get("generations")
                        .asInt())
                .isEqualTo(12);
    }

    @Test
    void aProgramThatNeverAnswersOrIsMissingIsAnError() throws IOException {
        program("", "print(x); continue");
        assertThat(attempt(RUN))
                .satisfies(
                        output -> assertThat(output.status()).isEqualTo(1),
                        output -> assertThat(output.err()).contains("in place of 3"));
        write("p.toml", Files.readString(file("p.toml")).replace(python, "./no such; program"));
        assertThat(attempt(RUN).err()).contains("\"./no such; program\" -S p.py cannot be started");
    }

    @Test
    void aReplayNeverCallsTheProgramEvenIfItIsNotRepeatable() throws IOException {
        program("", "noise = random.random()");
        succeed(RUN + "--save @w.pscope --front @first.csv");
        List<String> calls = lines("calls");
        assertThat(calls.stream().map(call -> call.split(" ", 2)[1])).doesNotHaveDuplicates();
        assertThat(succeed("info @w.pscope --json").json().get("replay-matches").asBoolean())
                .isTrue();
        succeed("render @w.pscope --view explanation --generation 3 --size 400x300 --out @f.png");
        succeed("run @w.pscope --front @again.csv");
        assertThat(lines("again.csv")).isEqualTo(lines("first.csv"));
        assertThat(lines("calls")).isEqualTo(calls);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Timeout(120)
    void noProcessOutlivesTheApplicationEvenIfItIsKilled(boolean forcibly) throws Exception {
        program("", "subprocess.Popen(['sleep', '600']); open('hung', 'w').close(); time.sleep(600)");
        Process application = startApart(wordsOf(RUN));
        while (!Files.exists(file("hung")) && application.isAlive()) {
            Thread.sleep(20);
        }
        List<ProcessHandle> family = application.descendants().toList();
        assertThat(family).hasSizeGreaterThanOrEqualTo(3);
        assertThat(
                        forcibly
                                ? application.toHandle().destroyForcibly()
                                : application.toHandle().destroy())
                .isTrue();
        // A process that has ended and that nobody has collected yet has no command.
        while (family.stream()
                .anyMatch(
                        process -> process.isAlive() && process.info().command().isPresent())) {
            Thread.sleep(20);
        }
    }
}
