package paretoscope.view.draw;

import paretoscope.core.PortableMath;

/** The shape that tells a run apart where colour cannot. All have about the area of a circle of the given radius. */
public enum Marker {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    TRIANGLE_DOWN,
    PENTAGON,
    TRIANGLE_LEFT,
    HEXAGON;

    public static Marker ofRun(int index) {
        return values()[index % values().length];
    }

    /** As {@link Theme#onShow}. Once the colours start over, they pair with other markers. */
    public static Marker onShow(int place) {
        return ofRun(place + place / values().length);
    }

    public Shape at(double x, double y, double radius) {
        return switch (this) {
            case CIRCLE -> Ellipse.around(x, y, radius, radius);
            case SQUARE -> polygon(x, y, radius * 1.22, 4, Math.PI / 4);
            case TRIANGLE -> polygon(x, y, radius * 1.4, 3, -Math.PI / 2);
            case DIAMOND -> polygon(x, y, radius * 1.28, 4, 0);
            case TRIANGLE_DOWN -> polygon(x, y, radius * 1.4, 3, Math.PI / 2);
            case PENTAGON -> polygon(x, y, radius * 1.15, 5, -Math.PI / 2);
            case TRIANGLE_LEFT -> polygon(x, y, radius * 1.4, 3, Math.PI);
            case HEXAGON -> polygon(x, y, radius * 1.1, 6, 0);
        };
    }

    /** For a solution that breaks a rule. It is stroked, not filled. */
    public static Shape cross(double x, double y, double radius) {
        return Polyline.through(
                new double[] {x - radius, x + radius, Double.NaN, x - radius, x + radius},
                new double[] {y - radius, y + radius, Double.NaN, y + radius, y - radius});
    }

    /** An open arrowhead with its tip at the point, for a solution beyond the axes in that direction. */
    public static Shape chevron(double x, double y, double angle, double size) {
        return Polyline.through(
                new double[] {x - size * Math.cos(angle - 0.6), x, x - size * Math.cos(angle + 0.6)},
                new double[] {y - size * Math.sin(angle - 0.6), y, y - size * Math.sin(angle + 0.6)});
    }

    private static Shape polygon(double x, double y, double radius, int corners, double firstAngle) {
        double[] xs = new double[corners];
        double[] ys = new double[corners];
        for (int i = 0; i < corners; i++) {
            xs[i] = x + radius * PortableMath.cos(firstAngle + 2 * Math.PI * i / corners);
            ys[i] = y + radius * PortableMath.sin(firstAngle + 2 * Math.PI * i / corners);
        }
        return Polyline.through(xs, ys).close();
    }
}
