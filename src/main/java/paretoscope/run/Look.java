package paretoscope.run;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the user was in a workspace, and how the plots were turned and zoomed.
 *
 * @param seen for each run, the furthest generation that has been shown
 * @param viewpoint lists of numbers by name, which only the views interpret
 */
public record Look(
        int cursor,
        List<Integer> seen,
        int focus,
        @Nullable ViewId maximised,
        @Nullable Loop loop,
        Map<String, List<Double>> viewpoint) {
    public static final Look START = new Look(0, List.of(), 0, null, null, Map.of());

    public Look withCursor(int generation) {
        return new Look(generation, seen, focus, maximised, loop, viewpoint);
    }
}
