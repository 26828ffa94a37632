package paretoscope.desktop.setup;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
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
public final class CopiesNotice extends EndNotice {
    private record Note(int run, String text) {}

    private int run;

    public CopiesNotice(ObservableValue<Painter.@Nullable Result> shown, Tweaks tweaks, FileWorker worker) {
        super("copies-note", worker);
        getStyleClass().add("notice");
        getChildren()
                .add(Controls.smallButton(
                        "remove-copies",
                        "Remove duplicates",
                        "Run it again from the start, and drop each copy before selection",
                        () -> tweaks.tweakFromStart(run, Map.of(Duplicates.KEY, Duplicates.REMOVE))
                                .ifPresent(text::setText)));
        shown.subscribe(picture -> follow(picture, CopiesNotice::noteOn, this::show));
    }

    private void show(Note note) {
        run = note.run();
        text.setText(note.text() + ". The rest are copies.");
        Controls.setShown(this, true);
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
