package paretoscope.film.figure;

import paretoscope.core.BadInputException;
import paretoscope.core.Numbers;
import paretoscope.film.Size;

/**
 * The size of a figure's file, in pixels or, on paper, in points.
 *
 * @param dpi of a PNG on paper; 0 for a size in pixels
 */
public record PageSize(double width, double height, int dpi) {

    public static PageSize of(Size pixels) {
        return new PageSize(pixels.width(), pixels.height(), 0);
    }

    boolean isPaper() {
        return dpi > 0;
    }

    /** As a PNG, which is refused if it would be too large. */
    public Size pixels() {
        double scale = isPaper() ? dpi / PaperSize.POINTS_PER_INCH : 1;
        Size size = new Size((int) Math.round(width * scale), (int) Math.round(height * scale));
        if (isPaper() && Math.max(size.width(), size.height()) > Size.LARGEST_SIDE) {
            throw new BadInputException("at " + dpi + " dpi the PNG would have " + size.width() + "x" + size.height()
                    + " pixels, and a side may have " + Numbers.grouped(Size.LARGEST_SIDE)
                    + "; lower the resolution, or write PDF or SVG");
        }
        return size;
    }

    /** Such as "84 × 63.5 mm", for a page of paper. */
    public String inMillimetres() {
        return Numbers.rounded(width / PaperSize.POINTS_PER_MM, 4) + " × "
                + Numbers.rounded(height / PaperSize.POINTS_PER_MM, 3) + " mm";
    }

    /** A side as SVG states it. */
    String stated(double side) {
        return isPaper() ? Numbers.rounded(side / PaperSize.POINTS_PER_MM, 7) + "mm" : Numbers.plain(side);
    }
}
