package paretoscope.view.plot;

import java.util.LinkedHashMap;
import java.util.Map;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Track;

/** Where the runs' parameters change, in a time plot. A few edits get a line each; many get small marks along the top. */
final class EditMarks {

    private static final int MOST_WITH_LINES = 3;

    /** Marks of one run that would be nearer than this are drawn as one. */
    private static final double LEAST_GAP = 7;

    private EditMarks() {}

    static void draw(Drawing drawing, Plane plane) {
        Pen pen = drawing.pen();
        Rect area = plane.area();
        Map<Track, double[]> places = new LinkedHashMap<>();
        drawing.moment().tracks().stream()
                .filter(track -> !track.isBranch())
                .forEach(track -> places.put(
                        track,
                        track.run().spec().edits().stream()
                                .mapToDouble(edit -> plane.x(edit.generation()))
                                .filter(x -> x >= area.x() - 1 && x <= area.right() + 1)
                                .toArray()));
        boolean few = places.values().stream().mapToInt(xs -> xs.length).sum() <= MOST_WITH_LINES;
        places.forEach((track, xs) -> {
            Colour colour = track.colour(pen.theme());
            double last = Double.NEGATIVE_INFINITY;
            for (double x : xs) {
                if (few) {
                    pen.line(x, area.y(), x, area.bottom(), LineStyle.dashed(Theme.translucent(colour, 0.7), 0.8));
                }
                if (x - last >= LEAST_GAP) {
                    pen.fill(Marker.TRIANGLE_DOWN.at(x, area.y() + (few ? 1 : -1), few ? 3 : 2), colour);
                    last = x;
                }
            }
        });
    }
}
