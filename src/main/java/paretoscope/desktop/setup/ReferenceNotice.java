package paretoscope.desktop.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.model.Editor;
import paretoscope.desktop.model.LessonPlayer;
import paretoscope.desktop.plots.Painter;
import paretoscope.files.preset.BundledLesson;
import paretoscope.preset.Cast;
import paretoscope.preset.ProblemSpec;
import paretoscope.preset.Setup;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.ReferenceCheck;

/** Says, once the runs have been seen to their end, what their hypervolume leaves out, and offers to move its reference point. */
public final class ReferenceNotice extends EndNotice {
    private record Note(ReferenceCheck check, boolean quiet) {}

    private final Editor editor;
    private final Button move = Controls.smallButton("move-reference", "Move the point", "", this::move);
    private List<Double> suggestion = List.of();

    public ReferenceNotice(
            Editor editor, LessonPlayer lesson, ObservableValue<Painter.@Nullable Result> shown, FileWorker worker) {
        super("reference-note", worker);
        this.editor = editor;
        setId("reference-notice");
        getChildren().add(move);
        shown.subscribe(picture -> {
            Setup opened = editor.current().opened();
            follow(lesson.scene().isEmpty() ? picture : null, due -> noteOn(due, opened), this::show);
        });
    }

    /**
     * Beyond a known front's reference point lie only poor points, which is worth a remark but no warning. A student has no
     * use for that remark, nor for a warning about runs that are as their lesson wrote them.
     */
    private static Optional<Note> noteOn(Exploration exploration, @Nullable Setup opened) {
        Setup setup = exploration.setup();
        ProblemSpec problem = setup.preset().problem();
        ReferenceCheck check = ReferenceCheck.of(exploration, setup.generations());
        boolean quiet = exploration.qualityReference().trueFront().isPresent()
                && check.rangeNote().isEmpty()
                && problem.referencePoint().isEmpty()
                && problem.referenceFront() == null;
        boolean spared = opened != null
                && (quiet
                        || Stream.concat(
                                        Stream.of(opened),
                                        opened.preset().casts().stream().map(Cast::setup))
                                .anyMatch(written -> setup.startsLike(written)
                                        && problem.equals(written.preset().problem())))
                && BundledLesson.behind(opened.preset())
                        .filter(BundledLesson::makesClaims)
                        .isPresent();
        return spared ? Optional.empty() : Optional.of(new Note(check, quiet));
    }

    private void show(Note note) {
        ReferenceCheck check = note.check();
        boolean quiet = note.quiet();
        getStyleClass().setAll(quiet ? List.of() : List.of("notice"));
        text.getStyleClass().setAll("label", quiet ? "field-title" : "notice-text");
        suggestion = check.suggestion();
        text.setText(Stream.of(check.beyondNote(), check.rangeNote())
                .flatMap(Optional::stream)
                .map(said -> Names.capitalised(said) + ".")
                .collect(Collectors.joining(" ")));
        String action = "Move the hypervolume's reference point to "
                + Numbers.point(
                        suggestion.stream().mapToDouble(Double::doubleValue).toArray(), 6);
        move.setAccessibleHelp(action);
        move.setAccessibleText(action);
        Controls.setShown(move, !suggestion.isEmpty());
        Controls.setShown(this, !text.getText().isEmpty());
    }

    /** A stated hypervolume of the front was taken up to the old point, so it goes. */
    private void move() {
        Exploration checked = checked();
        if (checked != null && checked.setup().hasSameTaskAs(editor.setup())) {
            editor.setProblem(old -> old.withReferencePoint(suggestion));
        }
    }
}
