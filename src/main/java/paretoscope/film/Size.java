package paretoscope.film;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Names;

/** The size of a picture, in pixels. */
public record Size(int width, int height) {
    private static final Pattern TYPED = Pattern.compile("(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})");
    private static final int SMALLEST_SIDE = 64;
    public static final int LARGEST_SIDE = 8192;

    /** Reads "1920x1080" or the name of a {@link FrameShape}; the name is what an error calls it. */
    public static Size parse(String name, String typed) {
        return FrameShape.named(typed).map(FrameShape::usualSize).orElseGet(() -> parseSides(name, typed));
    }

    private static Size parseSides(String name, String typed) {
        Matcher sides = TYPED.matcher(typed.strip());
        if (!sides.matches()) {
            throw new BadInputException(name + " must look like 1920x1080, not " + Names.quote(typed)
                    + "; it may also be wide, square or upright");
        }
        return new Size(
                Limits.require("the width in " + name, Long.parseLong(sides.group(1)), SMALLEST_SIDE, LARGEST_SIDE),
                Limits.require("the height in " + name, Long.parseLong(sides.group(2)), SMALLEST_SIDE, LARGEST_SIDE));
    }

    /** H.264 keeps one colour for each 2 × 2 pixels, so an odd side gains a pixel. */
    Size evened() {
        return new Size(width + width % 2, height + height % 2);
    }
}
