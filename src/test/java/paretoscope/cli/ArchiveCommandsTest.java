package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.Runs;
import paretoscope.core.Numbers;
import paretoscope.core.Points;
import paretoscope.problem.external.Consent;
import paretoscope.run.Frame;
import paretoscope.run.Run;
import paretoscope.workspace.WorkspaceFile;

/** The archive, a program's calls, and their retry. */
class ArchiveCommandsTest extends CommandTest {
    private static final String RUN = "run --problem zdt1 --variables 3 --population 8 --generations 20 --algorithm ";

    private List<String> rows(String name) throws IOException {
        return lines(name).stream()
                .skip(1)
                .map(row -> row.replaceFirst(",seed \\d+$", ""))
                .toList();
    }

    private static double[] objectivesOf(String row) {
        return Arrays.stream(row.split(",", -1))
                .limit(2)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static List<String> nondominated(List<String> rows) {
        return rows.stream()
                .distinct()
                .filter(row -> rows.stream()
                        .noneMatch(other -> Points.covers(objectivesOf(other), objectivesOf(row))
                                && !Points.covers(objectivesOf(row), objectivesOf(other))))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"nsga2", "moead", "sms-emoa"})
    void theArchiveIsTheBestOfEveryEvaluationAndTheRunIsAsItWas(String algorithm) throws IOException {
        succeed(RUN + algorithm + " --front @plain.csv");
        succeed(RUN + algorithm + " --front @front.csv --archive @a.csv --save @w.pscope");
        assertThat(lines("front.csv")).isEqualTo(lines("plain.csv"));
        Run run = (Run) WorkspaceFile.read(Runs.CATALOGUE, file("w.pscope"), Consent.REFUSING)
                .exploration()
                .timelines()
                .get(0)
                .source();
        List<String> all = new ArrayList<>();
        for (Frame frame = run.first(); frame.generation() < 20; frame = run.next(frame)) {
            run.traced(frame)
                    .pool()
                    .members()
                    .forEach(member -> all.add(
                            Numbers.joined(member.objectives(), ",") + "," + Numbers.joined(member.variables(), ",")));
        }
        assertThat(lines("a.csv").get(0)).isEqualTo("f1,f2,x1,x2,x3");
        assertThat(rows("a.csv")).hasSizeGreaterThan(8).containsExactlyInAnyOrderElementsOf(nondominated(all));
        succeed("run @w.pscope --archive @again.csv");
        assertThat(lines("again.csv")).isEqualTo(lines("a.csv"));
    }

    @Test
    void anEnsemblesArchiveIsPooledOverItsSeeds() throws IOException {
        List<String> all = new ArrayList<>();
        for (int seed = 4; seed <= 6; seed++) {
            succeed(RUN + "nsga2 --archive @one.csv --seed " + seed);
            all.addAll(rows("one.csv"));
        }
        assertThat(succeed(RUN + "nsga2 --archive @pool.csv --seed 4 --ensemble 3")
                        .err())
                .contains("of 504 evaluations");
        assertThat(rows("pool.csv")).containsExactlyInAnyOrderElementsOf(nondominated(all));
        assertThat(lines("pool.csv").get(0)).endsWith(",found-by");
        assertThat(succeed("measure @pool.csv --indicator hv").out()).hasLineCount(1);
    }

    /** It fails for x from 0.8 on, until there is a licence. */
    private void writeProgram() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "the test's program is a shell script");
        write(
                "p.sh",
                "while read x y; do echo $x >> calls.log; case $x in 0.[89]*) [ -f licence ] || exit 3;; esac; echo $x $x $y; done");
        write("p.toml", """
   population = 10
   generations = 2
   run = [{ algorithm = "nsga2" }]
   [problem]
   command = ["/bin/sh", "p.sh"]
   variable = [{ name = "x", min = 0.1, max = 0.99 }, { name = "y", min = -1, max = 0.3 }]
   objective = [{ name = "cost", direction = "minimize" }, { name = "gain", direction = "maximize" }]
   constraint-count = 1
   """);
    }

    @Test
    void failedCallsAreListedAndRetriedAndTheRunStaysAsItWas() throws IOException {
        writeProgram();
        succeed("run @p.toml --allow-external --save @w.pscope --calls @c.csv --archive @a.csv --front @f.csv");
        int paid = lines("calls.log").size();
        long failed = rows("c.csv").stream()
                .filter(row -> row.matches(",,0\\.[89][^,]*,[^,]+,,failed"))
                .count();
        assertThat(lines("c.csv")).hasSize(paid + 1).first().isEqualTo("cost,gain,x,y,violation,status");
        assertThat(failed).isPositive();
        assertThat(rows("a.csv")).containsExactlyElementsOf(feasibleCalls("c.csv"));
        assertThat(succeed("measure @c.csv --indicator hv").out())
                .isEqualTo(succeed("measure @a.csv --indicator hv").out());

        refuse("run @w.pscope --retry-failed", "--allow-external");
        assertThat(succeed("run @w.pscope --allow-external --retry-failed").err())
                .contains("0 of " + failed + " failed call", "status 3");
        write("licence", "");
        assertThat(succeed("run @w.pscope --allow-external --retry-failed --save @w.pscope")
                        .err())
                .contains(failed + " of " + failed + " failed call");
        succeed("run @w.pscope --retry-failed --calls @c.csv --archive @b.csv --front @g.csv");
        assertThat(lines("calls.log")).hasSize((int) (paid + 2 * failed));
        assertThat(rows("c.csv")).filteredOn(row -> row.endsWith("retried")).hasSize((int) failed);
        assertThat(rows("b.csv"))
                .containsExactlyElementsOf(feasibleCalls("c.csv"))
                .hasSizeGreaterThan(rows("a.csv").size());
        assertThat(lines("g.csv")).isEqualTo(lines("f.csv"));
    }

    /** The objectives are opposed, so none is dominated unless it shares its x, and then they are equal. */
    private List<String> feasibleCalls(String name) throws IOException {
        return rows(name).stream()
                .filter(row -> row.matches(".*,0\\.0,\\w+"))
                .map(row -> row.replaceFirst(",\\w+$", ""))
                .toList();
    }

    @Test
    void whatCannotBeWrittenIsRefusedBeforeTheRun() {
        refuse(RUN + "nsga2 --calls @c.csv", "--calls is for a problem that a program evaluates");
        refuse(RUN + "nsga2 --archive @f.csv --front @f.csv", "named twice");
    }
}
