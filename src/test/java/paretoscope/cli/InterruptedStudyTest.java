package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies of a program: none of its answers is lost, and its failures are told. */
class InterruptedStudyTest extends SignalTest {
    private static final String STUDY = "study p.toml --seeds 2 --threads 1 --out s";

    private List<String> resultsWithoutTimes(String study) throws Exception {
        return lines(study + "/results.csv").stream()
                .map(row -> row.replaceFirst("^((?:[^,]*,){6})[^,]*", "$1"))
                .toList();
    }

    /** The first 8 calls find the reference point, and the second seed begins after about 55. */
    @ParameterizedTest
    @CsvSource({"KILL, 4", "KILL, 70", "CTRL_C, 30", "TERM_TO_ALL, 70"})
    void aStudyGoesOnFromTheCallInFlight(Stop stop, int call) throws Exception {
        succeed("study @p.toml --allow-external --seeds 2 --threads 1 --out @whole");
        List<String> all = program.takeCalls();
        String said = startUntil(call, STUDY).stop(stop).err();
        assertThat(said.contains("the same command goes on")).isEqualTo(stop != Stop.KILL);
        assertThat(program.takeCalls()).isEqualTo(all.subList(0, call));
        complete(STUDY);
        assertThat(program.takeCalls()).isEqualTo(from(call, all));
        assertThat(resultsWithoutTimes("s")).isEqualTo(resultsWithoutTimes("whole"));
        try (Stream<Path> left = Files.walk(file("s"))) {
            assertThat(left.map(Path::toString)).noneMatch(name -> name.matches(".*\\.(answers|failed)"));
        }
    }

    /** Slurm ends a task with SIGTERM to each of its processes, and may start it again. */
    @Test
    void aTaskOfAClusterGoesOnToo() throws Exception {
        startUntil(1, STUDY).stop(Stop.KILL);
        Files.writeString(Files.createDirectories(file("s/slurm/batch-1")).resolve("tasks.txt"), "0,0,1\n");
        program.takeCalls();
        String task = "study-task s/slurm/batch-1 0";
        assertThat(startUntil(20, task).stop(Stop.TERM_TO_ALL).err()).doesNotContain("is stored");
        program.takeCalls();
        assertThat(complete(task)).contains("is stored");
        List<String> rest = program.takeCalls();
        succeed("study @p.toml --allow-external --seeds 1 --out @whole");
        assertThat(rest).isEqualTo(from(20, program.takeCalls()));
    }

    @Test
    void failedCallsAreCountedInTheTerminalTheReportAndTheResults() throws Exception {
        long first = failuresOfSeed(1);
        long second = failuresOfSeed(2);
        assertThat(first).isPositive();
        String count = (first + second) + " evaluations of 96 failed";
        assertThat(complete(STUDY)).contains(count);
        assertThat(file("s/report.html")).content().contains(count);
        assertThat(failuresInTheResults())
                .containsExactly("failed-evaluations", String.valueOf(first), String.valueOf(second));
    }

    /** The column stands before the two of the scaled indicators. */
    private List<String> failuresInTheResults() throws IOException {
        return lines("s/results.csv").stream()
                .map(row -> row.split(",", -1))
                .map(cells -> cells[cells.length - 3])
                .toList();
    }

    private long failuresOfSeed(int seed) throws Exception {
        return succeed("run @p.toml --allow-external --json --seed " + seed)
                .json()
                .get(0)
                .get("failed-evaluations")
                .asLong();
    }

    @Test
    void aRunThatWasStoredWithNoCountIsNotTakenForFaultless() throws Exception {
        complete(STUDY);
        try (Stream<Path> files = Files.walk(file("s"))) {
            Path run = files.filter(path -> path.endsWith("seed-2.json"))
                    .findFirst()
                    .orElseThrow();
            Files.writeString(run, Files.readString(run).replaceFirst(",\"failed-evaluations\".*", "}"));
        }
        assertThat(succeed("report @s").err()).contains("of 48 failed", "stored 1 run without a count");
        assertThat(failuresInTheResults().get(2)).isEmpty();
    }

    @Test
    void runsOfDifferentVersionsOfTheProgramAreNotMixedInSilence() throws Exception {
        complete("study p.toml --seeds 1 --out s");
        program.edit();
        assertThat(complete(STUDY)).contains("the program has changed (p.py) since it evaluated stored runs");
        assertThat(file("s/report.html")).content().contains("different versions of the program (p.py)");
    }
}
