package paretoscope.view.slide;

import java.nio.file.Path;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Recent;
import paretoscope.preset.Media;
import paretoscope.view.draw.Picture;

/** Slides' images, decoded once, and again when another program has replaced one. */
public final class Pictures {
    /** About 64 MB with the smaller copies. */
    private static final long MOST_PIXELS = 12_000_000;

    private static final long WEIGHT_OF_A_FAULT = 100_000;

    private static final PictureReader READER = ServiceLoader.load(
                    PictureReader.class, PictureReader.class.getClassLoader())
            .findFirst()
            .orElseThrow();

    /** A picture, or why there is none. */
    record Decoded(@Nullable Picture picture, String fault) {}

    private record Edition(Path file, long number) {}

    private static final Recent<Edition, Decoded> DECODED = new Recent<>(
            MOST_PIXELS,
            (edition, decoded) -> decoded.picture() == null
                    ? WEIGHT_OF_A_FAULT
                    : decoded.picture().sizes().get(0).argb().length);

    private Pictures() {}

    /** Refuses a file that a slide could not show. It is too slow for the JavaFX thread. */
    public static void check(Path file) {
        READER.read(file);
    }

    static Decoded of(Media image) {
        if (image.isMissing()) {
            return new Decoded(null, "the image " + Names.quote(image.name()) + " is missing");
        }
        return DECODED.get(new Edition(image.file(), READER.editionOf(image.file())), edition -> {
            try {
                return new Decoded(READER.read(edition.file()), "");
            } catch (BadInputException fault) {
                return new Decoded(null, fault.getMessage());
            }
        });
    }
}
