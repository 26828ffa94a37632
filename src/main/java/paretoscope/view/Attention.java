package paretoscope.view;

import org.jspecify.annotations.Nullable;

/**
 * What the user is looking at.
 *
 * @param focus the run whose inner workings are shown where only one run's can be
 */
public record Attention(
        int focus,
        Viewpoint viewpoint,
        @Nullable Mark hovered,
        @Nullable Mark selected) {
    public static final Attention NONE = new Attention(0, Viewpoint.DEFAULT, null, null);
}
