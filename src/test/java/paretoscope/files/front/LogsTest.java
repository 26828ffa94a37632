package paretoscope.files.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.core.BadInputException;
import paretoscope.core.Points;
import paretoscope.core.Solution;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.FrontFile;
import paretoscope.preset.LogChoice;
import paretoscope.preset.OtherColumn;
import paretoscope.run.RecordedFrames;

class LogsTest {
    private static final LogChoice BY_GEN = LogChoice.by("gen");

    @TempDir
    Path folder;

    private static FrontFile read(Path file, LogChoice log) {
        return FrontFiles.read(
                new FrontFiles.Request(file, ColumnChoice.AUTOMATIC.withLog(log), "", null), share -> {}, remark -> {});
    }

    private FrontFile read(String text, LogChoice log) throws IOException {
        return read(Files.writeString(folder.resolve("log.txt"), text), log);
    }

    private static LogChoice bySize(int rows, boolean accumulates) {
        return new LogChoice("", rows, "", accumulates, false, List.of());
    }

    /** For each frame of a set, its points and its evaluations. */
    private static List<String> shapeOf(FrontFile log, int set) {
        RecordedFrames frames = log.parts().get(set).frames();
        return IntStream.rangeClosed(0, frames.lastGeneration())
                .mapToObj(frame -> frames.frameAt(frame).population().size() + "@" + frames.evaluationsAt(frame))
                .toList();
    }

    @Test
    void framesGoByNumberWhateverTheOrderOfTheRows() throws IOException {
        FrontFile log = read("gen,f1,f2\n10,1,1\n9,2,2\n10,0,3\n", BY_GEN);
        assertThat(shapeOf(log, 0)).containsExactly("1@9", "2@11");
        assertThat(log.remarks()).anyMatch(remark -> remark.contains("not in the order of 'gen'"));
    }

    @Test
    void aHeaderThatIsRepeatedWithEachFramePartsNoSets() throws IOException {
        assertThat(shapeOf(read("gen,f1,f2\n0,1,1\n0,2,0\ngen,f1,f2\n1,2,2\n1,3,0\n", BY_GEN), 0))
                .containsExactly("2@2", "2@4");
    }

    @Test
    void eachRunIsASetAndTooManyAreShownAsOne() throws IOException {
        IntFunction<String> runs = count -> IntStream.range(0, count)
                .mapToObj(run -> run + ",1,5,5\n" + run + ",2,4,4\n")
                .collect(Collectors.joining("", "run,gen,f1,f2\n", ""));
        assertThat(read(runs.apply(2), BY_GEN).parts())
                .extracting(FrontFile.Part::name)
                .containsExactly("run 0", "run 1");
        assertThat(shapeOf(read(runs.apply(13), BY_GEN), 0)).containsExactly("13@1", "13@2");
    }

    @Test
    void evaluationsAreCountedOnlyByAColumnThatRises() throws IOException {
        String text = "gen,nevals,f1,f2\n0,50,1,1\n1,31,2,2\n";
        assertThat(shapeOf(read(text, BY_GEN), 0)).containsExactly("1@1", "1@2");
        assertThat(shapeOf(read(text.replace("31", "81"), BY_GEN), 0)).containsExactly("1@50", "1@81");
        assertThat(shapeOf(read(text, new LogChoice("gen", 0, "100+50", false, false, List.of())), 0))
                .containsExactly("1@100", "1@150");
        assertThatThrownBy(() -> read(text, new LogChoice("gen", 0, "nevals", false, false, List.of())))
                .hasMessageContaining("does not rise");
    }

    @Test
    void rowsThatAreLeftOutStillCountAsEvaluations() throws IOException {
        String trials =
                "number,values_0,values_1,state\n0,1,2,COMPLETE\n1,,,FAIL\n2,2,1,COMPLETE\n3,3,3,COMPLETE\n4,0,0,COMPLETE\n";
        assertThat(shapeOf(read(trials, bySize(2, false)), 0)).containsExactly("1@2", "2@4", "1@5");
        assertThat(shapeOf(read(trials, bySize(2, true)), 0)).containsExactly("1@2", "3@4", "4@5");
    }

    @Test
    void commentsOrBlankLinesOpenFramesAndANumberThatStartsAgainOpensASet() throws IOException {
        FrontFile log = read("//NFE=10\n#\n//NFE=20\n//Time=1\n1 2\n2 1\n#\n//NFE=10\n3 3\n#\n", LogChoice.by("nfe"));
        assertThat(shapeOf(log, 0)).containsExactly("0@10", "2@20");
        assertThat(shapeOf(log, 1)).containsExactly("1@10");
        assertThat(shapeOf(read("# gen = 1\n1 2 3\n2 1 3\n# gen = 2\n1 1 1\n0 2 1\n", LogChoice.by(LogChoice.AUTO)), 0))
                .containsExactly("2@2", "2@4");
        assertThat(shapeOf(read("1 2\n2 1\n\n1 1\n", LogChoice.by("blank-lines")), 0))
                .containsExactly("2@2", "1@3");
    }

    @Test
    void aLongAccumulationKeepsEveryNondominatedPoint() throws IOException {
        Random random = new Random(1);
        double[][] points = IntStream.range(0, 12_000)
                .mapToObj(i -> random.doubles(3).toArray())
                .toArray(double[][]::new);
        FrontFile log = read(
                Arrays.stream(points)
                        .map(f -> f[0] + " " + f[1] + " " + f[2] + "\n")
                        .collect(Collectors.joining()),
                bySize(1000, true));
        double[][] shown = log.parts().get(0).frames().frameAt(9).population().objectiveRows();
        assertThat(shown.length).isBetween(2500, 5000);
        assertThat(Points.nondominated(shown)).isDeepEqualTo(Points.nondominated(Arrays.copyOf(points, 10_000)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gen", "NFE", "size"})
    void aLogThatIsCutAnywhereIsFollowedInWholeFramesOnly(String kind) throws IOException {
        IntFunction<String> frame = number -> kind.equals("NFE")
                ? "//NFE=" + 10 * number + "\n" + "1.25 2.25\n".repeat(3) + "#\n"
                : (number + ",1.25,2.25\r\n").repeat(3);
        String start = (kind.equals("NFE") ? "" : "gen,f1,f2\r\n") + frame.apply(1);
        String rest = frame.apply(2) + frame.apply(3);
        FrontFile log = read(start, (kind.equals("size") ? bySize(3, false) : LogChoice.by(kind)).withFollowed(true));
        Solution first = log.parts().get(0).shown().get(0);
        for (int next = 0; next < rest.length(); next++) {
            int before = log.frameCount();
            Files.writeString(log.file(), rest.substring(next, next + 1), StandardOpenOption.APPEND);
            log = Logs.readAgain(log, null);
            assertThat(log.frameCount()).isGreaterThanOrEqualTo(before);
            assertThat(log.parts().get(0).frames().entries())
                    .allSatisfy(entry -> assertThat(entry.points().members())
                            .hasSize(3)
                            .allMatch(point -> point.objectives()[1] == 2.25));
        }
        assertThat(log.frameCount()).isEqualTo(3);
        assertThat(log.parts().get(0).frames().first().population().get(0)).isSameAs(first);
    }

    @Test
    void aLogWhoseToolWasStoppedOpensAsFarAsItIsWhole() throws IOException {
        FrontFile log = read("gen,f1,f2\n1,1,2\n1,2,1\n2,1,1\n2,0.", BY_GEN);
        assertThat(shapeOf(log, 0)).containsExactly("2@2");
        assertThat(log.remarks()).anyMatch(remark -> remark.contains("half written (line 5"));
        assertThatThrownBy(() -> read("gen,f1,f2\n1,1,2\nlast,1,1\n2,0.", BY_GEN))
                .hasMessageContaining("line 3, column 1");
    }

    @Test
    void aFolderIsReadByNumberWithItsVariablesAndFollowedInWholeFiles() throws IOException {
        for (int n = 0; n <= 10; n++) {
            Files.writeString(folder.resolve("FUN." + n + ".tsv"), -n + ".5\t1.5\n0.5\t0.5\n");
            Files.writeString(folder.resolve("VAR." + n + ".tsv"), n + "\t7\t7\n8\t8\t8\n");
        }
        FrontFile log = read(folder, LogChoice.NONE).withFollowed(true);
        assertThat(shapeOf(log, 0)).hasSize(11).startsWith("2@4", "2@6");
        assertThat(log.others()).extracting(OtherColumn::name).containsExactly("x1", "x2", "x3");
        assertThat(log.parts().get(0).shown().get(0).variables()).containsExactly(10, 7, 7);
        String stamp = Logs.stampOf(log);
        for (String half : List.of("", "1.5\t1", "1.5\t1.5\n", "1.5\t1.5\n2.5\t0.5\n")) {
            Files.writeString(folder.resolve("FUN.11.tsv"), half);
            assertThat(Logs.readAgain(log, null).frameCount()).isEqualTo(11);
        }
        Files.writeString(folder.resolve("VAR.11.tsv"), "1\t2\t3\n4\t5\t6\n");
        assertThat(Logs.readAgain(log, null).frameCount()).isEqualTo(12);
        assertThat(Logs.stampOf(log)).isNotEqualTo(stamp);
        Files.writeString(folder.resolve("VAR.4.tsv"), "1\t2\t3\n");
        assertThatThrownBy(() -> read(folder, LogChoice.NONE))
                .hasMessageContaining("VAR.4.tsv: has 1 row, but FUN.4.tsv has 2");
    }

    @Test
    void whatIsBeyondALimitIsRefused() {
        assertThatThrownBy(() -> read("gen,f1,f2\n" + "1,1,1\n".repeat(10_001), BY_GEN))
                .hasMessageContaining("line 10002: a frame has more than the limit of 10,000 points");
        assertThatThrownBy(() -> read("1 1\n".repeat(600_000), bySize(1, false)))
                .hasMessageContaining("limit of 250,000 frames");
    }

    @Property(tries = 3000, seed = "17")
    void anyTextGivesALogOrAClearError(@ForAll("texts") String text, @ForAll("choices") LogChoice choice)
            throws IOException {
        Path file = Files.writeString(Files.createTempDirectory("log").resolve("gen1.txt"), text);
        try {
            for (FrontFile.Part part : read(file, choice).parts()) {
                assertThat(part.total()).isPositive();
                assertThat(part.frames().entries())
                        .extracting(RecordedFrames.Entry::evaluations)
                        .isSorted()
                        .allMatch(count -> count >= 0);
                assertThat(part.shown().members())
                        .allMatch(point -> Arrays.stream(point.objectives()).allMatch(Double::isFinite));
            }
        } catch (BadInputException refused) {
            assertThat(refused).hasMessageStartingWith(file.toString());
        } finally {
            Files.delete(file);
            Files.delete(file.resolveSibling(""));
        }
    }

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> cell = Arbitraries.frequencyOf(
                Tuple.of(30, Arbitraries.of("0", "1", "2", "3.5")),
                Tuple.of(1, Arbitraries.of("", "-0", "nan", "1e308", "-7", "x", "\"", "1e18")));
        Arbitrary<String> line = Arbitraries.frequencyOf(
                Tuple.of(8, cell.list().ofSize(4).map(cells -> String.join(",", cells))),
                Tuple.of(
                        3,
                        Arbitraries.of(
                                "", "#", "//NFE=5", "//NFE=10", "# gen 2", "gen,nfe,f1,f2", "1,2", "Total,1,1,1")));
        return Combinators.combine(
                        Arbitraries.of(
                                "gen,nfe,f1,f2\n", "run,gen,f1,f2\n", "gen,cv,f1,f2\n", "//NFE=1\n", "# gen 1\n", ""),
                        line.list().ofMaxSize(12),
                        Arbitraries.of("", "\n"))
                .as((head, lines, end) -> head + String.join("\n", lines) + end);
    }

    @Provide
    Arbitrary<LogChoice> choices() {
        return Combinators.combine(
                        Arbitraries.of("gen", "gen", "NFE", "auto", "blank-lines", "1", "files", "", ""),
                        Arbitraries.of("", "", "", "2", "5+5"),
                        Arbitraries.of(true, false),
                        Arbitraries.of(true, false))
                .as((by, evaluations, accumulates, followed) ->
                        new LogChoice(by, by.isEmpty() ? 2 : 0, evaluations, accumulates, followed, List.of()));
    }
}
