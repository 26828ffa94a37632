package paretoscope.view.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import paretoscope.preset.Scene;

/**
 * What the user is looking at.
 *
 * @param focus the run whose inner workings are shown where only one run's can be
 * @param step of the explanation, from 0
 */
public record ViewSelection(
        int focus,
        Viewpoint viewpoint,
        @Nullable Mark hovered,
        @Nullable Mark selected,
        int step,
        List<Scene.Highlight> highlights,
        Cue cue) {
    public static final ViewSelection NONE = new ViewSelection(0, Viewpoint.DEFAULT, null, null, 0, List.of());

    public ViewSelection(
            int focus,
            Viewpoint viewpoint,
            @Nullable Mark hovered,
            @Nullable Mark selected,
            int step,
            List<Scene.Highlight> highlights) {
        this(focus, viewpoint, hovered, selected, step, highlights, Cue.NONE);
    }

    public ViewSelection with(Viewpoint otherViewpoint, Cue otherCue) {
        return new ViewSelection(focus, otherViewpoint, hovered, selected, step, highlights, otherCue);
    }

    /** With the scene's selected solution, unless the user has selected one. */
    public ViewSelection selectingIn(Moment moment, boolean explaining) {
        return selected != null
                ? this
                : highlights.stream()
                        .filter(Scene.Highlight::selected)
                        .flatMap(highlight -> moment.markOf(highlight, focus, explaining).stream())
                        .findFirst()
                        .map(mark -> new ViewSelection(focus, viewpoint, hovered, mark, step, highlights, cue))
                        .orElse(this);
    }
}
