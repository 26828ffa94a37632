package paretoscope.view.sandbox;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paretoscope.core.Numbers;
import paretoscope.core.Terms;
import paretoscope.preset.Sandbox;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.explanation.Veil;
import paretoscope.view.layer.ReferencePoint;
import paretoscope.view.model.Picks;
import paretoscope.view.plot.Space;

/** The sandbox's points while one of them is asked for: all alike, and with no figures. */
public final class AskedPicture {
    private AskedPicture() {}

    /** For those who cannot see it. */
    public static String describe(Sandbox sandbox) {
        return IntStream.range(0, sandbox.points().size())
                .mapToObj(point -> Placing.nameOf(point) + " "
                        + Numbers.point(sandbox.points().get(point).values(), 3))
                .collect(Collectors.joining(", ", "Lower is better in both objectives. The points are ", "."));
    }

    static void draw(Pen pen, Plane plane, Sandbox sandbox, Veil veil, int chosen) {
        Space.Flat space = Space.of(plane, 0, 1);
        Figures figures = new Figures(sandbox.showing(Sandbox.Measure.HYPERVOLUME));
        if (veil.click().isOfHypervolume()) {
            pen.clipped(plane.area(), new MeasurePicture(pen, space, figures, 0)::draw);
            new ReferencePoint(sandbox.reference().values(), false, Terms.PLAIN).draw(pen, space, new Picks());
        }
        PointPainter points = new PointPainter(pen, plane, figures);
        if (chosen >= 0) {
            points.ring(chosen, LineStyle.solid(pen.theme().ink(), 2));
        }
        points.draw(
                point -> new PointPainter.Look(pen.theme().run(0), true, 1, Placing.nameOf(point)),
                point -> point == chosen);
    }
}
