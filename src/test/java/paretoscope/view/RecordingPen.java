package paretoscope.view;

import java.util.ArrayList;
import java.util.List;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Shape;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;

/** The least back end there can be: it notes what it is asked to draw. */
public final class RecordingPen implements Pen {
    public record Fill(Shape shape, Colour colour) {}

    public record Stroke(Shape shape, LineStyle style) {}

    public final List<Fill> fills = new ArrayList<>();
    public final List<Stroke> strokes = new ArrayList<>();
    public final List<String> texts = new ArrayList<>();
    /** The room that each number along an axis takes. */
    public final List<Rect> numbers = new ArrayList<>();

    @Override
    public Theme theme() {
        return Theme.LIGHT;
    }

    @Override
    public double width(String text, TextStyle type) {
        return 0.52 * type.size() * text.length();
    }

    @Override
    public void fill(Shape shape, Colour colour) {
        fills.add(new Fill(shape, colour));
    }

    @Override
    public void stroke(Shape shape, LineStyle style) {
        strokes.add(new Stroke(shape, style));
    }

    @Override
    public void write(String text, double x, double baseline, TextStyle type, Colour colour) {
        texts.add(text);
        if (type == TextStyle.TICK && text.matches("[−\\d.ek]+")) {
            numbers.add(new Rect(x, baseline - 0.75 * type.size(), width(text, type), 0.75 * type.size()));
        }
    }

    @Override
    public void clipped(Rect area, Runnable drawing) {
        drawing.run();
    }

    @Override
    public void faded(double share, Runnable drawing) {
        drawing.run();
    }

    @Override
    public void transformed(double x, double y, double scale, double angle, Runnable drawing) {
        drawing.run();
    }
}
