package paretoscope.view.draw;

import java.util.ArrayList;
import java.util.List;

/** The numbers along a plot's axes, which grow long under a zoom. One that would touch an earlier one is left out. */
public final class TickLabels {
    private static final double HEIGHT = 11;
    private static final double SIDE_ROOM = 2;

    private final Pen pen;
    private final List<Rect> taken = new ArrayList<>();

    public TickLabels(Pen pen) {
        this.pen = pen;
    }

    /** In whole units, as the charts of a report set their numbers. */
    public double widthOf(Scale.Tick tick) {
        return Math.floor(pen.width(tick.label(), TextStyle.TICK) + 0.5);
    }

    public double widest(List<Scale.Tick> ticks) {
        return ticks.stream().mapToDouble(this::widthOf).max().orElse(0);
    }

    /** Takes the room for a label that starts at x and is centred on y, unless some of it is taken. */
    public boolean claim(Scale.Tick tick, double x, double y) {
        Rect bounds = new Rect(x - SIDE_ROOM, y - HEIGHT / 2, widthOf(tick) + 2 * SIDE_ROOM, HEIGHT);
        return taken.stream().noneMatch(bounds::overlaps) && taken.add(bounds);
    }
}
