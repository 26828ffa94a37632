package paretoscope.film;

import java.util.Locale;
import paretoscope.run.Setup;
import paretoscope.view.Figure;

/** A film's captions in the SRT format. */
final class Subtitles {
    /** SRT has no escapes. An invisible word joiner keeps players from reading "<b>" or "{\an8}" as markup. */
    private static final String JOINER = "\u2060";

    private Subtitles() {}

    static String of(Storyboard storyboard, Setup setup) {
        StringBuilder text = new StringBuilder(cue(1, 0, storyboard.titleSeconds(), Figure.titleOf(setup)));
        int number = 1;
        for (int scene = 0; scene < storyboard.scenes().size(); scene++) {
            String caption = storyboard.scenes().get(scene).caption();
            if (!caption.isBlank()) {
                text.append(cue(++number, storyboard.startOf(scene), storyboard.startOf(scene + 1), caption));
            }
        }
        return text.toString();
    }

    private static String cue(int number, double from, double to, String caption) {
        String line = caption.strip().replaceAll("[\\s\\p{Cc}]+", " ").replaceAll("[<{\\\\]|--(?=>)", "$0" + JOINER);
        return number + "\n" + time(from) + " --> " + time(to) + "\n" + line + "\n\n";
    }

    private static String time(double seconds) {
        long millis = Math.round(seconds * 1000);
        return String.format(
                Locale.ROOT,
                "%02d:%02d:%02d,%03d",
                millis / 3_600_000,
                millis / 60_000 % 60,
                millis / 1000 % 60,
                millis % 1000);
    }
}
