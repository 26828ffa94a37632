package paretoscope.view.cube;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import paretoscope.core.PortableMath;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Projection;
import paretoscope.view.draw.Theme;

/** A lit, translucent surface, cut off at the walls of the cube. It is painted in bands of equal light. */
public final class Surface {
    /** How closely the surface is followed. */
    public enum Detail {
        FINE(1, 32),
        /** For small pictures, of which a page has many. */
        COARSE(3, 10);

        private final int stride;
        private final int bands;

        Detail(int stride, int bands) {
            this.stride = stride;
            this.bands = bands;
        }

        /** Some of the indices up to a length, with the first and the last among them. */
        private IntStream among(int length) {
            int steps = (length + stride - 2) / stride;
            return IntStream.rangeClosed(0, steps).map(step -> step * (length - 1) / steps);
        }
    }

    private static final double OPACITY = 0.52;
    /** As seen from the eye: up and to the left. It is near, so that even a plane has a gradient. */
    private static final double[] LAMP = {-1.1, 1.5, 1.5};

    /** The facets are also kept in upright strips of the page, so that a point is tried against few of them. */
    private static final double STRIP = 6;

    private final Projection projection;
    private final Detail detail;
    private final List<Facet> facets = new ArrayList<>();
    private final Map<Integer, List<Facet>> strips = new HashMap<>();

    /**
     * Projects and lights the patches.
     *
     * @param patches lattices of points
     * @param unit a point's place in the cube, or beyond it
     */
    public Surface(
            Projection projection, List<double[][][]> patches, Function<double[], double[]> unit, Detail detail) {
        this.projection = projection;
        this.detail = detail;
        for (double[][][] patch : patches) {
            addPatch(detail.among(patch.length)
                    .mapToObj(row -> detail.among(patch[row].length)
                            .mapToObj(column -> unit.apply(patch[row][column]))
                            .toArray(double[][]::new))
                    .toArray(double[][][]::new));
        }
        for (Facet facet : facets) {
            int last = stripOf(Facet.greatest(facet.corners(), 0));
            for (int strip = stripOf(Facet.least(facet.corners(), 0)); strip <= last; strip++) {
                strips.computeIfAbsent(strip, key -> new ArrayList<>()).add(facet);
            }
        }
    }

    private static int stripOf(double x) {
        return (int) Math.floor(x / STRIP);
    }

    private void addPatch(double[][][] patch) {
        double[][][] seen = Arrays.stream(patch)
                .map(row -> Arrays.stream(row).map(projection::seen).toArray(double[][]::new))
                .toArray(double[][][]::new);
        double[][] above = new double[0][];
        for (int row = 0; row < patch.length; row++) {
            double[][] corners = new double[patch[row].length][];
            for (int column = 0; column < corners.length; column++) {
                corners[column] = Arrays.copyOf(patch[row][column], 4);
                corners[column][Facet.LIGHT] = lightAt(seen, row, column);
            }
            for (int column = 1; column < above.length; column++) {
                addTriangle(above[column - 1], above[column], corners[column]);
                addTriangle(above[column - 1], corners[column], corners[column - 1]);
            }
            above = corners;
        }
    }

    private void addTriangle(double[] a, double[] b, double[] c) {
        List<double[]> inside = Clipping.isInCube(a) && Clipping.isInCube(b) && Clipping.isInCube(c)
                ? List.of(a, b, c)
                : Clipping.polygonInCube(List.of(a, b, c));
        if (inside.size() >= 3) {
            List<double[]> corners = new ArrayList<>(inside.size());
            for (double[] corner : inside) {
                Projection.Spot spot = projection.of(corner);
                corners.add(new double[] {spot.x(), spot.y(), spot.nearness(), corner[Facet.LIGHT]});
            }
            facets.add(Facet.of(corners));
        }
    }

    /** From 0 to 1, on the side that faces the eye. The diagonals give a normal even where a row shrinks to a point. */
    private static double lightAt(double[][][] seen, int row, int column) {
        double[][] before = seen[Math.max(0, row - 1)];
        double[][] after = seen[Math.min(seen.length - 1, row + 1)];
        int left = Math.max(0, column - 1);
        int right = Math.min(before.length - 1, column + 1);
        double[] u = difference(after[right], before[left]);
        double[] v = difference(after[left], before[right]);
        double[] normal = {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]};
        double[] toLamp = difference(LAMP, seen[row][column]);
        double lengths = Math.sqrt(dot(normal, normal) * dot(toLamp, toLamp));
        double facing = lengths > 0 ? dot(normal, toLamp) / lengths * (normal[2] < 0 ? -1 : 1) : 0;
        // The light wraps round, so that the shaded side keeps its form.
        return PortableMath.square((facing + 1) / 2);
    }

    private static double[] difference(double[] a, double[] b) {
        return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    /** Whether the surface lies between the eye and a point, and nearer than it by more than the margin. */
    public boolean hides(Projection.Spot spot, double margin) {
        for (Facet facet : strips.getOrDefault(stripOf(spot.x()), List.of())) {
            if (facet.nearnessAt(spot.x(), spot.y()) > spot.nearness() + margin) {
                return true;
            }
        }
        return false;
    }

    public void draw(Pen pen) {
        for (int side = 0; side < 2; side++) {
            Outline rim = new Outline();
            Map<Integer, Outline> bands = new TreeMap<>();
            for (Facet facet : facets) {
                if (facet.side() == side) {
                    rim.add(facet.corners());
                    shareOut(facet, bands);
                }
            }
            bands.forEach((band, outline) ->
                    pen.fillRoughly(outline.build(), colourOf(pen.theme(), (band + 0.5) / detail.bands)));
            if (!bands.isEmpty()) {
                pen.stroke(rim.build(), rimStyle(pen.theme()));
            }
        }
    }

    private void shareOut(Facet facet, Map<Integer, Outline> bands) {
        List<double[]> left = facet.corners();
        int last = (int) (Facet.greatest(left, Facet.LIGHT) * detail.bands);
        for (int band = (int) (Facet.least(left, Facet.LIGHT) * detail.bands); band < last; band++) {
            double level = (band + 1.0) / detail.bands;
            bands.computeIfAbsent(band, key -> new Outline()).add(Clipping.cut(left, Facet.LIGHT, level, -1));
            left = Clipping.cut(left, Facet.LIGHT, level, 1);
        }
        bands.computeIfAbsent(last, key -> new Outline()).add(left);
    }

    private static Colour colourOf(Theme theme, double light) {
        Colour shade = Colour.of(theme == Theme.DARK ? 0x1C2533 : 0x3F4D63);
        Colour lit = Colour.of(theme == Theme.DARK ? 0x8E9DB2 : 0xE2E9F3);
        return Theme.translucent(Theme.mix(shade, lit, light), OPACITY);
    }

    private static LineStyle rimStyle(Theme theme) {
        return LineStyle.solid(theme.trueFront(), 1);
    }

    /** For a legend. */
    public static void drawSign(Pen pen, double x, double y) {
        Polyline sign = Polyline.through(new double[] {x - 6, x + 6, x}, new double[] {y + 5, y + 5, y - 5})
                .close();
        pen.fill(sign, colourOf(pen.theme(), 0.6));
        pen.stroke(sign, rimStyle(pen.theme()));
    }
}
