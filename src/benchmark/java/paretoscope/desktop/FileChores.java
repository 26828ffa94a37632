package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static paretoscope.desktop.WatchedWindow.act;
import static paretoscope.desktop.WatchedWindow.ask;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import paretoscope.benchmark.ShellProgram;
import paretoscope.files.preset.PresetWriter;
import paretoscope.preset.Layout;
import paretoscope.preset.Media;

/** What someone does who brings files into the window, or takes them out. */
final class FileChores extends Chores {
    private final Path folder;
    private final ShellProgram program;

    FileChores(ScriptedWindow scripted, RandomHands hands, Random random, Path folder) throws IOException {
        super(scripted, hands, random);
        this.folder = folder;
        program = ShellProgram.in(folder.resolve("program"), 20);
    }

    @Override
    List<Chore> all() {
        return List.of(
                new Chore("save and reopen a workspace", () -> reopen("Save workspace as…")),
                new Chore("save and reopen a preset", () -> reopen("Save preset…")),
                new Chore("figure", this::figure),
                new Chore("publish", this::publish),
                new Chore("record", this::record),
                new Chore("follow a log", this::log),
                new Chore("program", this::program));
    }

    /** Whether the steps lead to the writing of a file. */
    private boolean writes(BooleanSupplier steps) {
        Instant start = Instant.now();
        int errors = scripted.dialogs.errors.size();
        scripted.dialogs.saved = null;
        BooleanSupplier written = () -> scripted.dialogs.saved != null
                && scripted.dialogs.saved.toFile().lastModified() >= start.toEpochMilli() - 10;
        return steps.getAsBoolean()
                && scripted.await(4 * SOON, () -> scripted.dialogs.saved != null)
                && scripted.await(LATER, () -> written.getAsBoolean() || scripted.dialogs.errors.size() > errors)
                && written.getAsBoolean();
    }

    /** What has been saved must open again, as it was. */
    private boolean reopen(String saving) {
        scripted.press("demo-discard");
        Supplier<String> text = () -> PresetWriter.text(Media.mapped(
                        model.workspace().documentToSave().preset(), media -> new Media(folder.resolve("sound.wav")))
                .withLayout(Layout.DEFAULT));
        // Typed words are kept after a pause, or at the click or shortcut that a script does without.
        WatchedWindow.sleep(0.8);
        act(model.lesson()::leave);
        if (!writes(() -> scripted.choose(saving))) {
            return false;
        }
        scripted.awaitFiles();
        String before = ask(text);
        int errors = scripted.dialogs.errors.size();
        scripted.open(scripted.dialogs.saved);
        assertThat(scripted.dialogs.errors.stream().skip(errors))
                .as("errors on reopening")
                .isEmpty();
        assertThat(ask(text)).as("the work after reopening").isEqualTo(before);
        return true;
    }

    private boolean figure() {
        return writes(() -> {
            scripted.choose("Export a figure…");
            touch("figure-(views|format|size|theme)", 2);
            return scripted.press("figure-export");
        });
    }

    private boolean publish() {
        scripted.press("publish-cancel");
        return writes(() -> {
            scripted.choose("Publish as a web page…");
            scripted.awaitFiles();
            return scripted.press("publish-start");
        });
    }

    private boolean record() {
        scripted.press("record-cancel");
        return writes(() -> {
            scripted.choose("Record a video…");
            hands.touch("record-what");
            hands.touch("record-format");
            select("record-length", "2 seconds");
            select("record-fps", "10");
            select("record-size", "640 .*|1280 .*");
            return scripted.press("record-start");
        });
    }

    private static void select(String id, String pattern) {
        act(() -> ScriptedWindow.find(id)
                .map(node -> (ComboBox<?>) node)
                .ifPresent(box -> IntStream.range(0, box.getItems().size())
                        .filter(index -> box.getItems().get(index).toString().matches(pattern))
                        .forEach(box.getSelectionModel()::select)));
    }

    private boolean log() throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), "generation,f1,f2\n" + frames(0, 10));
        scripted.open(log);
        scripted.awaitFiles();
        scripted.press("log-follow");
        if (!scripted.press("front-view")) {
            return false;
        }
        scripted.awaitFiles();
        Files.writeString(log, frames(10, 20), StandardOpenOption.APPEND);
        return scripted.await(
                4 * SOON, () -> !model.setup().hasRuns() && model.setup().generations() > 10);
    }

    private String frames(int from, int to) {
        return IntStream.range(20 * from, 20 * to)
                .mapToObj(row -> row / 20 + "," + row % 20 / 20.0 + ","
                        + (1 - row % 20 / 20.0 + random.nextDouble() / (1 + row / 20)) + "\n")
                .collect(Collectors.joining());
    }

    private boolean program() throws IOException {
        program.takeCalls();
        scripted.open(program.preset());
        return scripted.await(4 * SOON, program::isCalled);
    }
}
