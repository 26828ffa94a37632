package paretoscope.desktop.model;

import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import paretoscope.film.story.Shot;
import paretoscope.preset.Sandbox;
import paretoscope.view.sandbox.Placing;

/**
 * The sandbox on show. It is the document's, so its points are saved, recovered and undone with the rest of the work; or it
 * is a scene's, and then a change lasts as long as the scene is on show.
 */
public final class SandboxState {
    private final Editor editor;
    private final PlotState plots;
    private final LessonPlayer lesson;
    /** What is shown in place of the document's: a scene's, or one in the middle of a gesture. */
    private final ObjectProperty<@Nullable Sandbox> passing = new SimpleObjectProperty<>();

    SandboxState(Editor editor, PlotState plots, LessonPlayer lesson) {
        this.editor = editor;
        this.plots = plots;
        this.lesson = lesson;
        lesson.index().subscribe(index -> passing.set(ofScene().orElse(null)));
        lesson.shot().subscribe((before, after) -> {
            Sandbox now = ofScene().orElse(null);
            if (!Objects.equals(now, before == null ? null : before.sandbox())) {
                passing.set(now);
            }
        });
    }

    ObservableValue<@Nullable Sandbox> passing() {
        return passing;
    }

    private Optional<Sandbox> ofScene() {
        return Optional.ofNullable(lesson.shot().get()).map(Shot::sandbox);
    }

    public Sandbox sandbox() {
        return Objects.requireNonNullElse(
                passing.get(), editor.preset().layout().sandbox());
    }

    public Placing placing() {
        return Placing.of(sandbox(), plots.viewpoint().get());
    }

    /** The listener runs whenever {@link #placing} may have changed. */
    public void follow(Runnable listener) {
        passing.addListener((observable, before, after) -> listener.run());
        plots.viewpoint().addListener((observable, before, after) -> listener.run());
        editor.setupProperty().subscribe(setup -> listener.run());
    }

    /** Shows a change that {@link #finish} will make, with those that follow it, into one step to undo. */
    public void preview(Placing wanted) {
        // A click that misses the point that is asked for must not add one.
        Placing changed = lesson.cue().get().veil() != null
                        && wanted.sandbox().points().size() > sandbox().points().size()
                ? placing().choosing(Placing.NONE)
                : wanted;
        lesson.pause();
        passing.set(changed.sandbox());
        plots.viewpoint().set(plots.viewpoint().get().withChoice(Placing.CHOICE, changed.choice()));
    }

    public void finish() {
        Sandbox changed = passing.get();
        if (changed != null && ofScene().isEmpty()) {
            if (!changed.equals(editor.preset().layout().sandbox())) {
                editor.change(preset -> preset.withLayout(preset.layout().withSandbox(changed)));
            }
            passing.set(null);
        }
    }

    public void apply(UnaryOperator<Placing> gesture) {
        preview(gesture.apply(placing()));
        finish();
    }

    public void change(UnaryOperator<Sandbox> change) {
        apply(before -> new Placing(change.apply(before.sandbox()), before.chosen()));
    }
}
