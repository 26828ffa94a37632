package paretoscope.view.java2d;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;

/**
 * Thin lines, small markers, facets and washes, written straight into an image. Java2D visits a long line's whole
 * bounding box, rasterises every marker anew and makes an image for each row of an unsmoothed translucent fill, which is
 * too slow for thousands of them in each picture.
 */
final class Pixels {
    /** Carries the image along with its graphics and their copies. */
    static final RenderingHints.Key TARGET = new RenderingHints.Key(1) {
        @Override
        public boolean isCompatibleValue(Object value) {
            return value instanceof BufferedImage;
        }
    };

    /** So many level lines through a row of pixels measure how much of each a facet covers. */
    private static final int SAMPLES = 4;

    private final double[] lefts = new double[SAMPLES];
    private final double[] rights = new double[SAMPLES];
    private final int[] pixels;
    private final int stride;
    private final Rectangle bounds;
    private final AffineTransform transform;

    /** It holds for as long as the graphics keep their clip and their transform, which only scales and shifts. */
    Pixels(BufferedImage image, Graphics2D graphics) {
        pixels = Images.pixelsOf(image);
        stride = image.getWidth();
        transform = graphics.getTransform();
        Rectangle whole = new Rectangle(image.getWidth(), image.getHeight());
        Shape clip = graphics.getClip();
        bounds = clip == null
                ? whole
                : whole.intersection(transform.createTransformedShape(clip).getBounds());
    }

    /** The pixels that the clip leaves. */
    Rectangle bounds() {
        return bounds;
    }

    private double across(double x) {
        return transform.getTranslateX() + transform.getScaleX() * x;
    }

    private double down(double y) {
        return transform.getTranslateY() + transform.getScaleY() * y;
    }

    void line(double x1, double y1, double x2, double y2, LineStyle style, double opacity) {
        if (Math.abs(x2 - x1) >= Math.abs(y2 - y1)) {
            sweep(new double[] {across(x1), down(y1), across(x2), down(y2)}, bounds, 1, style, opacity);
        } else {
            sweep(
                    new double[] {down(y1), across(x1), down(y2), across(x2)},
                    new Rectangle(bounds.y, bounds.x, bounds.height, bounds.width),
                    stride,
                    style,
                    opacity);
        }
    }

    /** Goes pixel by pixel along u, the longer direction, and covers the line's thickness across it. The ends are u₁, v₁, u₂, v₂. */
    private void sweep(double[] ends, Rectangle within, int uStep, LineStyle style, double opacity) {
        int vStep = stride / uStep;
        double slope = (ends[3] - ends[1]) / (ends[2] - ends[0]);
        double stretch = Math.sqrt(1 + slope * slope);
        double half = style.width() * transform.getScaleX() * stretch / 2;
        double dash = style.dash() * transform.getScaleX() / stretch;
        double period = dash + style.gap() * transform.getScaleX() / stretch;
        int colour = style.colour().argb();
        double weight = weightOf(style.colour(), opacity);
        double limit = within.getMaxY();
        int end = (int) Math.min(within.getMaxX(), Math.rint(Math.max(ends[0], ends[2])));
        for (int u = (int) Math.max(within.x, Math.rint(Math.min(ends[0], ends[2]))); u < end; u++) {
            double along = u + 0.5 - ends[0];
            if (style.dashed() && Math.abs(along) - period * Math.floor(Math.abs(along) / period) > dash) {
                continue;
            }
            // Plain comparisons, since Math's also order zeros and NaNs, which takes several times as long.
            double middle = ends[1] + slope * along;
            double from = middle - half < within.y ? within.y : middle - half;
            double to = middle + half > limit ? limit : middle + half;
            for (int v = (int) from; v < to; v++) {
                double covered = (to < v + 1 ? to : v + 1) - (from > v ? from : v);
                blend(u * uStep + v * vStep, colour, (int) (weight * covered));
            }
        }
    }

    /** An outline of width 0 means filled. */
    void marker(Marker marker, double x, double y, double radius, LineStyle outline, double opacity) {
        long column = Math.round(across(x) * Stamp.PHASES);
        long row = Math.round(down(y) * Stamp.PHASES);
        Stamp stamp = Stamp.of(
                marker,
                radius * transform.getScaleX(),
                outline.width() * transform.getScaleX(),
                Math.floorMod(column, Stamp.PHASES),
                Math.floorMod(row, Stamp.PHASES));
        int left = (int) Math.floorDiv(column, Stamp.PHASES) - stamp.size() / 2;
        int top = (int) Math.floorDiv(row, Stamp.PHASES) - stamp.size() / 2;
        int colour = outline.colour().argb();
        int weight = (int) weightOf(outline.colour(), opacity);
        int right = Math.min(left + stamp.size(), bounds.x + bounds.width);
        int bottom = Math.min(top + stamp.size(), bounds.y + bounds.height);
        for (int v = Math.max(top, bounds.y); v < bottom; v++) {
            for (int u = Math.max(left, bounds.x); u < right; u++) {
                int coverage = stamp.coverage()[(v - top) * stamp.size() + u - left] & 255;
                if (coverage > 0) {
                    blend(v * stride + u, colour, (weight * (coverage + 1)) >> 8);
                }
            }
        }
    }

    /** The polygon must be convex. */
    void facet(double[] xs, double[] ys, Colour colour, double opacity) {
        double[] us = new double[xs.length];
        double[] vs = new double[xs.length];
        double top = Double.POSITIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < xs.length; i++) {
            us[i] = across(xs[i]);
            vs[i] = down(ys[i]);
            top = Math.min(top, vs[i]);
            bottom = Math.max(bottom, vs[i]);
        }
        double weight = weightOf(colour, opacity);
        for (int v = (int) Math.max(bounds.y, top); v < Math.min(bounds.y + bounds.height, bottom); v++) {
            findSpans(us, vs, v);
            fillSpans(v, colour.argb(), weight);
        }
    }

    /** Where each sample line of a row enters and leaves a polygon; the left is beyond the right where it misses. */
    private void findSpans(double[] us, double[] vs, int row) {
        Arrays.fill(lefts, Double.POSITIVE_INFINITY);
        Arrays.fill(rights, Double.NEGATIVE_INFINITY);
        for (int i = 0, j = us.length - 1; i < us.length; j = i++) {
            double slope = (us[j] - us[i]) / (vs[j] - vs[i]);
            for (int sample = 0; sample < SAMPLES; sample++) {
                double v = row + (sample + 0.5) / SAMPLES;
                if ((vs[i] <= v) != (vs[j] <= v)) {
                    double u = us[i] + slope * (v - vs[i]);
                    lefts[sample] = u < lefts[sample] ? u : lefts[sample];
                    rights[sample] = u > rights[sample] ? u : rights[sample];
                }
            }
        }
    }

    private void fillSpans(int row, int colour, double weight) {
        double first = lefts[0];
        double last = rights[0];
        double wholeFrom = first;
        double wholeTo = last;
        for (int sample = 1; sample < SAMPLES; sample++) {
            first = Math.min(first, lefts[sample]);
            last = Math.max(last, rights[sample]);
            wholeFrom = Math.max(wholeFrom, lefts[sample]);
            wholeTo = Math.min(wholeTo, rights[sample]);
        }
        int end = (int) Math.min(bounds.x + bounds.width, Math.ceil(last));
        int wholeEnd = (int) Math.min(end, wholeTo);
        int u = (int) Math.max(bounds.x, first);
        while (u < end) {
            if (u >= wholeFrom && u < wholeEnd) {
                for (int whole = (int) weight; u < wholeEnd; u++) {
                    blend(row * stride + u, colour, whole);
                }
            } else {
                double covered = 0;
                for (int sample = 0; sample < SAMPLES; sample++) {
                    double part =
                            (rights[sample] < u + 1 ? rights[sample] : u + 1) - (lefts[sample] > u ? lefts[sample] : u);
                    covered += part > 0 ? part : 0;
                }
                blend(row * stride + u++, colour, (int) (weight * covered / SAMPLES));
            }
        }
    }

    /** Unsmoothed: fills the pixels whose centres the shape winds around. */
    void fill(Shape shape, Colour colour, double opacity) {
        Crossings crossings = new Crossings(shape.getPathIterator(transform, 0.25), bounds);
        int weight = (int) Math.round(weightOf(colour, opacity));
        crossings.forEachSpan((row, from, to) -> {
            for (int place = row * stride + from; place < row * stride + to; place++) {
                blend(place, colour.argb(), weight);
            }
        });
    }

    private static double weightOf(Colour colour, double opacity) {
        return opacity * colour.alpha() * 256 / 255;
    }

    /** The weight is out of 256. */
    private void blend(int place, int colour, int weight) {
        int under = pixels[place];
        int redBlue = ((colour & 0xFF00FF) * weight + (under & 0xFF00FF) * (256 - weight) + 0x800080) >>> 8;
        int alphaGreen =
                (0xFF0000 | (colour >> 8 & 0xFF)) * weight + (under >> 8 & 0xFF00FF) * (256 - weight) + 0x800080;
        pixels[place] = (alphaGreen & 0xFF00FF00) | (redBlue & 0xFF00FF);
    }

    /** Lays the runs of a {@link StillParts.Part} over the image. */
    void cover(int[] runs) {
        for (int run = 0; run < runs.length; run += 3) {
            int end = runs[run] + runs[run + 1];
            int colour = runs[run + 2];
            int through = 256 - (colour >>> 24) - (colour >>> 31);
            if (through == 0) {
                Arrays.fill(pixels, runs[run], end, colour);
                continue;
            }
            for (int place = runs[run]; place < end; place++) {
                int redBlue = ((pixels[place] & 0xFF00FF) * through + 0x800080) >>> 8;
                int alphaGreen = (pixels[place] >> 8 & 0xFF00FF) * through + 0x800080;
                pixels[place] = colour + ((alphaGreen & 0xFF00FF00) | (redBlue & 0xFF00FF));
            }
        }
    }
}
