package paretoscope.desktop.plots;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import paretoscope.core.PortableMath;
import paretoscope.view.Views;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;
import paretoscope.view.draw.WrittenLine;
import paretoscope.view.glossary.WordNotes;
import paretoscope.view.java2d.Fonts;
import paretoscope.view.java2d.Images;
import paretoscope.view.java2d.Java2dPen;
import paretoscope.view.java2d.StillParts;
import paretoscope.view.model.AxisEasing;
import paretoscope.view.model.Moment;
import paretoscope.view.model.Picks;

/** Draws one view again and again, as far as it has changed. */
final class ViewPainter {
    private record Drawn(Painter.Picture picture, Moment moment, Painter.Order order) {}

    private final AxisEasing easing = AxisEasing.live();

    /** Taken in turns, since the last pictures may not have been copied yet. */
    private final Deque<BufferedImage> images = new ArrayDeque<>();

    private StillParts stillParts = new StillParts(1, 1);
    private @Nullable Drawn last;

    boolean isSettled() {
        return easing.isSettled();
    }

    /** The last picture, if nothing that the view heeds has changed and all views have settled, or else a new one. */
    Painter.Picture paint(Painter.Panel panel, Moment moment, Painter.Order order, boolean allSettled) {
        if (allSettled
                && last != null
                && last.picture().panel().equals(panel)
                && last.moment().equals(moment)
                && last.order().revision() == order.revision()
                && last.order().theme() == order.theme()
                && last.picture().picks().holdFor(last.order().selection(), order.selection())) {
            return last.picture();
        }
        // After a failure, its image may be the next to be drawn into.
        last = null;
        last = new Drawn(draw(panel, moment, order), moment, order);
        return last.picture();
    }

    private Painter.Picture draw(Painter.Panel panel, Moment moment, Painter.Order order) {
        BufferedImage image = nextImage(panel);
        Arrays.fill(Images.pixelsOf(image), order.theme().paper().argb());
        roundCorners(image, order.theme(), (int) Math.round(5 * panel.scale()));
        Graphics2D graphics = Images.graphicsOf(image);
        graphics.scale(panel.scale(), panel.scale());
        easing.advance(order.seconds());
        Rect area = new Rect(0, 0, panel.width() / panel.scale(), panel.height() / panel.scale());
        List<WrittenLine> written = new ArrayList<>();
        Java2dPen pen =
                new Java2dPen(graphics, order.theme()).noting(written::add).keeping(stillParts);
        Picks picks = Views.draw(panel.view(), pen, area, moment, order.selection(), easing);
        new WordNotes(written, Fonts.METRICS, moment.setup().problem().terms()).addTo(picks, panel.view());
        graphics.dispose();
        return new Painter.Picture(panel, image, picks);
    }

    private BufferedImage nextImage(Painter.Panel panel) {
        images.removeIf(image -> image.getWidth() != panel.width() || image.getHeight() != panel.height());
        if (images.isEmpty()) {
            stillParts = new StillParts(panel.width(), panel.height());
        }
        images.add(
                images.size() == Painter.PICTURES_UNDER_WAY
                        ? images.remove()
                        : new BufferedImage(panel.width(), panel.height(), BufferedImage.TYPE_INT_ARGB_PRE));
        return images.getLast();
    }

    /** In the picture, since JavaFX's software renderer would redraw a rounded frame over the whole view each time. */
    private static void roundCorners(BufferedImage image, Theme theme, int radius) {
        for (int y = 0; y < Math.min(radius, image.getHeight()); y++) {
            for (int x = 0; x < Math.min(radius, image.getWidth()); x++) {
                double outside =
                        PortableMath.clamp(Math.hypot(radius - x - 0.5, radius - y - 0.5) - radius + 0.5, 0, 1);
                int colour = theme.tint(theme.backdrop(), outside).argb();
                for (int corner = 0; corner < 4; corner++) {
                    image.setRGB(
                            corner % 2 == 0 ? x : image.getWidth() - 1 - x,
                            corner < 2 ? y : image.getHeight() - 1 - y,
                            colour);
                }
            }
        }
    }
}
