package paretoscope.view.text;

import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Recent;

/** The {@link Typesetter}, asked once for each text. Plain words never load it. */
public final class Typesetting {
    private static final long MOST_CHARACTERS = 200_000;

    /** About 16 MB. */
    private static final long MOST_POINTS = 1_000_000;

    private static final Typesetter TYPESETTER = ServiceLoader.load(Typesetter.class, Typesetter.class.getClassLoader())
            .findFirst()
            .orElseThrow();

    private record Order(String source, boolean option) {
        long weight() {
            return 50L + source.length();
        }
    }

    private static final Recent<Order, List<Paragraph<Span>>> TEXTS =
            new Recent<>(MOST_CHARACTERS, (order, text) -> order.weight());
    private static final Recent<Order, Formula> FORMULAS =
            new Recent<>(MOST_POINTS, (order, formula) -> order.weight() + formula.points());

    private static final ThreadLocal<@Nullable Typesetter> OTHER = new ThreadLocal<>();

    private Typesetting() {}

    /** Meanwhile this thread asks another typesetter, and remembers nothing of its answers. */
    public static void through(Typesetter other, Runnable work) {
        OTHER.set(other);
        try {
            work.run();
        } finally {
            OTHER.remove();
        }
    }

    static List<Paragraph<Span>> read(String markdown, boolean keepingLines) {
        Typesetter other = OTHER.get();
        return other != null
                ? other.read(markdown, keepingLines)
                : TEXTS.get(new Order(markdown, keepingLines), order -> TYPESETTER.read(markdown, keepingLines));
    }

    static Formula formula(String latex, boolean display) {
        Typesetter other = OTHER.get();
        return other != null
                ? other.typeset(latex, display)
                : FORMULAS.get(new Order(latex, display), order -> TYPESETTER.typeset(latex, display));
    }
}
