package paretoscope.desktop.settings;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.preset.Layout;
import paretoscope.preset.Preset;

/**
 * What the window remembers from one start to the next.
 *
 * @param recent the newest first
 * @param layout null until the user chooses one; only its views and arrangement are kept
 * @param choices the answers given in sheets and to offers, by question
 */
public record StoredPreferences(
        List<Path> recent,
        Size size,
        boolean dark,
        @Nullable Layout layout,
        Map<String, String> choices) {
    static final StoredPreferences DEFAULT = new StoredPreferences(List.of(), Size.DEFAULT, false, null, Map.of());
    private static final int MOST_RECENT = 10;

    /** The width and height are those of the window when it is not maximised. */
    public record Size(int width, int height, boolean maximised) {
        public static final Size DEFAULT = new Size(1400, 850, false);

        /** A window that was left tiny comes back large enough to find. */
        public Size {
            width = Math.max(640, width);
            height = Math.max(400, height);
        }
    }

    public StoredPreferences {
        recent = recent.stream().distinct().limit(MOST_RECENT).toList();
        choices = Map.copyOf(choices);
    }

    StoredPreferences withOpened(Path file) {
        return withRecent(Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent.stream())
                .toList());
    }

    public StoredPreferences withRecent(List<Path> others) {
        return new StoredPreferences(others, size, dark, layout, choices);
    }

    StoredPreferences withSize(Size other) {
        return new StoredPreferences(recent, other, dark, layout, choices);
    }

    StoredPreferences withDark(boolean other) {
        return new StoredPreferences(recent, size, other, layout, choices);
    }

    StoredPreferences withLayout(Layout other) {
        return new StoredPreferences(recent, size, dark, other, choices);
    }

    /** With null, the question has no answer any more. */
    StoredPreferences withChoice(String question, @Nullable String answer) {
        Map<String, String> changed = new HashMap<>(choices);
        changed.compute(question, (same, old) -> answer);
        return new StoredPreferences(recent, size, dark, layout, changed);
    }

    /** The preset with the remembered views and arrangement. */
    public Preset arrange(Preset preset) {
        return layout == null
                ? preset
                : preset.withLayout(preset.layout().withViews(layout.views()).withArrangement(layout.arrangement()));
    }
}
