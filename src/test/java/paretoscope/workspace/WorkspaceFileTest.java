package paretoscope.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import paretoscope.Runs;
import paretoscope.core.BadInputException;
import paretoscope.preset.DesignFilters;
import paretoscope.preset.Setup;
import paretoscope.preset.Tweak;
import paretoscope.preset.ViewId;
import paretoscope.problem.external.Consent;
import paretoscope.run.Edit;
import paretoscope.run.RunSpec;
import paretoscope.timeline.Checkpoint;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.Timeline;
import paretoscope.view.model.Moment;

class WorkspaceFileTest {
    /** Written by the first release. It must open, whole, in every later one; never write it again. */
    private static final Path FORMAT_1 = Path.of("src/test/resources/format-1.pscope");

    private static final long STORED = -6171030698646598236L;
    private static final SavedViewState LOOK = new SavedViewState(
            17,
            List.of(23, 23, 23, 23, 23),
            1,
            ViewId.FRONT,
            new Loop(5, 20),
            Map.of("camera", List.of(10.0, 20.0, 1.5)),
            DesignFilters.NONE);

    @TempDir
    Path folder;

    /** Five runs and a named branch, stopped at generation 23 of 5,000, between two kept frames. */
    static Workspace sample() {
        RunSpec[] runs = Stream.of("vsd-moea", "cogde-moea", "crs-emoa", "gde-moea", "nsga2")
                .map(Runs::spec)
                .toArray(RunSpec[]::new);
        Setup tweaked = new Tweak(0, 12, Map.of("initial-radius", 0.1))
                .applyTo(Setup.of(Runs.preset("bimodal", 2, 6, 5000, runs)), 20);
        Exploration exploration = Exploration.start(
                Setup.of(tweaked.preset(), List.of(tweaked.branches().get(0).named("Größe \"old\""))));
        while (exploration.reached() < 23) {
            exploration.advance();
        }
        exploration.measureAll();
        return new Workspace(exploration, List.of(new Bookmark(12, "the edit")), LOOK);
    }

    static long storedChecksum(Workspace workspace) {
        return workspace.exploration().allTimelines().stream()
                .flatMap(timeline -> timeline.stored().stream())
                .mapToLong(kept -> Runs.checksum(kept.frame()))
                .reduce(0, (sum, each) -> 31 * sum + each);
    }

    /** A copy of the first release's file, with one part's text changed. */
    private static Path rewritten(Path copy, String part, String from, String to) throws IOException {
        return rewritten(FORMAT_1, copy, part, from, to);
    }

    static Path rewritten(Path original, Path copy, String part, String from, String to) throws IOException {
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(original));
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] bytes = in.readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(
                        entry.getName().equals(part)
                                ? new String(bytes, StandardCharsets.UTF_8)
                                        .replace(from, to)
                                        .getBytes(StandardCharsets.UTF_8)
                                : bytes);
            }
        }
        return copy;
    }

    @Test
    void everythingSurvivesSaving() {
        Workspace saved = sample();
        WorkspaceFile.write(saved, folder.resolve("w.pscope"));
        Workspace read = WorkspaceFile.read(Runs.CATALOGUE, folder.resolve("w.pscope"), Consent.REFUSING);
        assertThat(read.setup().preset()).isEqualTo(saved.setup().preset());
        assertThat(read.setup().branches()).isEqualTo(saved.setup().branches());
        assertThat(read.bookmarks()).isEqualTo(saved.bookmarks());
        assertThat(read.viewState()).isEqualTo(LOOK);
        for (int i = 0; i < 6; i++) {
            Timeline original = saved.exploration().allTimelines().get(i);
            Timeline copy = read.exploration().allTimelines().get(i);
            assertThat(IntStream.rangeClosed(0, 23))
                    .allMatch(generation -> copy.frameAt(generation).isSameAs(original.frameAt(generation)));
            assertThat(copy.stored())
                    .extracting(Checkpoint::peaks)
                    .isEqualTo(original.stored().stream().map(Checkpoint::peaks).toList());
            assertThat(copy.checkpoints().get(4).measures().orElseThrow().quality())
                    .isEqualTo(original.checkpoints()
                            .get(4)
                            .measures()
                            .orElseThrow()
                            .quality());
        }
        assertThat(read.exploration().replayWarning()).isEmpty();
    }

    @Test
    void theFirstReleasesFileOpensWhole() {
        Workspace read = WorkspaceFile.read(Runs.CATALOGUE, FORMAT_1, Consent.REFUSING);
        assertThat(read.setup().labels()).containsExactly("VSD-MOEA", "CoGDE-MOEA", "CRS⁺-EMOA", "GDE-MOEA", "NSGA-II");
        assertThat(read.setup().preset().runs().get(0).edits())
                .containsExactly(new Edit(12, Map.of("initial-radius", 0.1)));
        assertThat(read.setup().branchLabel(0)).isEqualTo("Größe \"old\"");
        assertThat(read.bookmarks()).containsExactly(new Bookmark(12, "the edit"));
        assertThat(read.viewState()).isEqualTo(LOOK);
        assertThat(read.exploration().reached()).isEqualTo(23);
        assertThat(storedChecksum(read)).isEqualTo(STORED);
    }

    @Test
    void aWorkspaceWhoseReplayDiffersOpensWholeAndShowsItsStoredFrames() throws IOException {
        // To the replay, other settings are the same as a corrected algorithm.
        Workspace read = WorkspaceFile.read(
                Runs.CATALOGUE,
                rewritten(folder.resolve("w.pscope"), "preset.toml", "\"nsga2\"", "\"nsga2\"\ncrossover-index = 3"),
                Consent.REFUSING);
        Exploration exploration = read.exploration();
        assertThat(storedChecksum(read))
                .isEqualTo(storedChecksum(WorkspaceFile.read(Runs.CATALOGUE, FORMAT_1, Consent.REFUSING)));
        assertThat(exploration.replayWarning()).get().asString().contains("computes NSGA-II differently");
        assertThat(IntStream.of(0, 7, 10, 22, 23).map(exploration::nearestShowable))
                .containsExactly(0, 5, 10, 20, 23);
        assertThat(new Moment(exploration, 7).caption(0))
                .startsWith("Stored generation 5. Those between cannot be shown");
        assertThat(new Moment(exploration, 10).explanation(4).steps().get(0).sentence())
                .contains("cannot be replayed");
        while (exploration.reached() < 31) {
            exploration.advance();
        }
        assertThat(IntStream.of(22, 23, 24, 28).map(exploration::nearestShowable))
                .containsExactly(20, 23, 24, 28);
    }

    @Test
    void aTruncatedForeignOrNewerFileIsRefusedAndLeftAlone() throws IOException {
        byte[] whole = Files.readAllBytes(FORMAT_1);
        Map<Path, String> causes = Map.of(
                Files.write(folder.resolve("cut.pscope"), Arrays.copyOf(whole, whole.length / 2)),
                        "is damaged: it is cut short",
                Files.writeString(folder.resolve("text.pscope"), "hello"), "is not a ParetoScope workspace",
                Files.write(folder.resolve("empty.pscope"), new byte[0]), "is not a ParetoScope workspace",
                rewritten(folder.resolve("new.pscope"), "workspace.toml", "format = 1", "format = 2"),
                        "saved by a newer ParetoScope",
                rewritten(folder.resolve("sizes.pscope"), "preset.toml", "population = 6", "population = 7"),
                        "is damaged");
        for (Map.Entry<Path, String> each : causes.entrySet()) {
            byte[] before = Files.readAllBytes(each.getKey());
            assertThatThrownBy(() -> WorkspaceFile.read(Runs.CATALOGUE, each.getKey(), Consent.REFUSING))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith(each.getKey() + ": ")
                    .hasMessageContaining(each.getValue());
            assertThat(each.getKey()).hasBinaryContent(before);
        }
    }

    @Test
    void anyFlippedByteGivesTheSameWorkspaceOrAClearError() throws IOException {
        byte[] whole = Files.readAllBytes(FORMAT_1);
        Random random = new Random(1);
        for (int attempt = 0; attempt < 300; attempt++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] ^= (byte) (1 + random.nextInt(255));
            Path file = Files.write(folder.resolve("w.pscope"), damaged);
            try {
                assertThat(storedChecksum(WorkspaceFile.read(Runs.CATALOGUE, file, Consent.REFUSING)))
                        .isEqualTo(STORED);
            } catch (BadInputException e) {
                assertThat(e.getMessage()).startsWith(file.toString());
            }
        }
    }

    @Test
    void theOriginalFutureIsStillKnownAfterSaving() {
        Setup tweaked = new Tweak(0, 0, Map.of("initial-radius", 0.1))
                .applyTo(Setup.of(Runs.preset("bimodal", 2, 6, 20, Runs.spec("vsd-moea"))), 5);
        Setup setup =
                Setup.of(tweaked.preset(), List.of(tweaked.branches().get(0).asLater()));
        WorkspaceFile.write(Workspace.start(setup), folder.resolve("w.pscope"));
        Setup read = WorkspaceFile.read(Runs.CATALOGUE, folder.resolve("w.pscope"), Consent.REFUSING)
                .setup();
        assertThat(read.shownName(0)).isEqualTo("as it was");
        assertThat(read.branches()).isEqualTo(setup.branches());
    }
}
