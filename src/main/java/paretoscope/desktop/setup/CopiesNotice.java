package paretoscope.desktop.setup;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.diversity.Duplicates;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.model.Tweaks;
import paretoscope.desktop.plots.Painter;
import paretoscope.preset.Setup;
import paretoscope.run.Copies;
import paretoscope.timeline.Exploration;

/** Says, once a run has been seen to its end, that it has filled up with copies, and offers to remove them. */
public final class CopiesNotice extends VBox {
    private record Note(int run, String text) {}

    private final Label text = Controls.label("", "notice-text");
    private @Nullable Exploration checked;
    private int run;

    public CopiesNotice(ObservableValue<Painter.@Nullable Result> shown, Tweaks tweaks, FileWorker worker) {
        super(4);
        getStyleClass().add("notice");
        text.setId("copies-note");
        text.setWrapText(true);
        text.setMinHeight(USE_PREF_SIZE);
        setMinHeight(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        text,
                        Controls.smallButton(
                                "remove-copies",
                                "Remove duplicates",
                                "Run it again from the start, and drop each copy before selection",
                                () -> tweaks.tweakFromStart(run, Map.of(Duplicates.KEY, Duplicates.REMOVE))
                                        .ifPresent(text::setText)));
        Controls.setShown(this, false);
        shown.subscribe(result -> follow(
                result != null && ReferenceNotice.isAtTheEnd(result.order())
                        ? result.order().exploration()
                        : null,
                worker));
    }

    private void follow(@Nullable Exploration due, FileWorker worker) {
        if (Objects.equals(due, checked)) {
            return;
        }
        checked = due;
        Controls.setShown(this, false);
        if (due != null) {
            worker.run(
                    () -> noteOn(due),
                    found -> found.filter(note -> due.equals(checked)).ifPresent(note -> {
                        run = note.run();
                        text.setText(note.text() + ". The rest are copies.");
                        Controls.setShown(this, true);
                    }),
                    cause -> {});
        }
    }

    private static Optional<Note> noteOn(Exploration exploration) {
        Setup setup = exploration.setup();
        return IntStream.range(0, setup.runs().size())
                .boxed()
                .flatMap(run -> Copies.noteOn(
                        setup.runs().get(run),
                        setup.shownName(run),
                        exploration
                                .timelines()
                                .get(run)
                                .frameAt(setup.generations())
                                .population())
                        .map(note -> new Note(run, note))
                        .stream())
                .findFirst();
    }
}
