package paretoscope.workspace;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import paretoscope.preset.DesignFilters;
import paretoscope.preset.ViewId;

/**
 * Where the user was in a workspace, and how the plots were turned and zoomed.
 *
 * @param seen for each run, the furthest generation that has been shown
 * @param viewpoint lists of numbers by name, which only the views interpret
 */
public record SavedViewState(
        int cursor,
        List<Integer> seen,
        int focus,
        @Nullable ViewId maximised,
        @Nullable Loop loop,
        Map<String, List<Double>> viewpoint,
        DesignFilters filters) {
    public static final SavedViewState START =
            new SavedViewState(0, List.of(), 0, null, null, Map.of(), DesignFilters.NONE);

    public SavedViewState withCursor(int generation) {
        return new SavedViewState(generation, seen, focus, maximised, loop, viewpoint, filters);
    }
}
