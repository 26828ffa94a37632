package paretoscope.view.java2d;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import paretoscope.core.Failures;
import paretoscope.core.RunFailure;
import paretoscope.view.draw.TextMetrics;
import paretoscope.view.draw.TextStyle;

/** The fonts of the text styles. */
public final class Fonts {
    private static final FontRenderContext MEASURING = new FontRenderContext(null, true, true);

    /** For measuring text where no pen is at hand. */
    public static final TextMetrics METRICS = Fonts::width;

    private static final int MOST_WIDTHS_KEPT = 5000;

    private record Line(String text, TextStyle type) {}

    /** A picture measures nearly the same words as the one before. */
    private static final Map<Line, Double> WIDTHS = new ConcurrentHashMap<>();

    private static final Map<String, Font> WEIGHTS = new ConcurrentHashMap<>();
    private static final Map<TextStyle, Font> FONTS = new ConcurrentHashMap<>();

    private Fonts() {}

    private static double width(String text, TextStyle type) {
        if (WIDTHS.size() > MOST_WIDTHS_KEPT) {
            WIDTHS.clear();
        }
        return WIDTHS.computeIfAbsent(
                new Line(text, type),
                line -> forText(text, type).getStringBounds(text, MEASURING).getWidth());
    }

    public static Font of(TextStyle type) {
        return FONTS.computeIfAbsent(
                type,
                unused -> WEIGHTS.computeIfAbsent(type.face(), Fonts::load).deriveFont(type.size()));
    }

    /** A user's label may need characters that Inter lacks; the system's font then stands in. */
    static Font forText(String text, TextStyle type) {
        Font inter = of(type);
        return inter.canDisplayUpTo(text) < 0
                ? inter
                : new Font(
                                Font.SANS_SERIF,
                                (type.isStrong() ? Font.BOLD : Font.PLAIN) | (type.isItalic() ? Font.ITALIC : 0),
                                1)
                        .deriveFont(type.size());
    }

    private static Font load(String weight) {
        try (InputStream in = TextStyle.openInter(weight)) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (FontFormatException e) {
            throw new IllegalStateException(e);
        } catch (IOException e) {
            // Java copies the font to a temporary file.
            throw new RunFailure("the font cannot be loaded: " + Failures.reasonOf(e) + "; it needs room in "
                    + System.getProperty("java.io.tmpdir") + ", and fontconfig with one system font");
        }
    }
}
