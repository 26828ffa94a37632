package paretoscope.view;

import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import paretoscope.run.Setup;
import paretoscope.run.ViewId;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;
import paretoscope.view.draw.Type;

/** A page of views with a heading and a caption: what {@code render} writes. */
public record Figure(Moment moment, Attention attention, List<ViewId> views, Theme theme) {
    private static final double GAP = 6;
    private static final double HEADING_HEIGHT = 34;
    private static final double CAPTION_HEIGHT = 26;

    public BufferedImage toImage(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        draw(graphics, width, height);
        graphics.dispose();
        return image;
    }

    /** Type and lines scale with the page, so a figure looks the same at every size. */
    private void draw(Graphics2D graphics, int width, int height) {
        double designWidth =
                views.size() == 1 && !views.contains(ViewId.EXPLANATION) ? 880 : views.size() <= 4 ? 1200 : 1500;
        double scale = Math.min(width / (designWidth * 0.8), Math.sqrt(width * (double) height * 16 / 9) / designWidth);
        graphics.scale(scale, scale);
        Pen pen = new Pen(graphics, theme);
        Rect page = new Rect(0, 0, width / scale, height / scale);
        pen.fill(page.inset(-1).shape(), theme.backdrop());
        Rect inner = page.inset(2, GAP + 2, 2, GAP + 2);
        drawHeading(pen, inner.top(HEADING_HEIGHT).inset(0, 4, 0, 4));
        List<Rect> cells = Views.layOut(views.size(), inner.inset(HEADING_HEIGHT, 0, CAPTION_HEIGHT + 2, 0), GAP);
        for (int i = 0; i < views.size(); i++) {
            Rect cell = cells.get(i);
            pen.fill(
                    new RoundRectangle2D.Double(cell.x(), cell.y(), cell.width(), cell.height(), 10, 10),
                    theme.paper());
            Views.draw(views.get(i), pen, cell, moment, attention, new AxisEasing());
        }
        String caption = moment.caption(attention.focus());
        Type type = Pen.width(caption, Type.BODY) <= inner.width() - 8 ? Type.BODY : Type.LABEL;
        pen.text(
                Pen.fitted(caption, inner.width() - 8, type),
                inner.x() + 4,
                inner.bottom() - CAPTION_HEIGHT / 2,
                Pen.LEFT,
                type,
                theme.ink());
    }

    private void drawHeading(Pen pen, Rect area) {
        Setup setup = moment.setup();
        String title = setup.preset().title().isBlank()
                ? String.join(", ", setup.labels()) + " on " + setup.problem().name()
                : setup.preset().title().replaceAll("\\s+", " ");
        double facts = Math.max(Pen.width(setup.describe(), Type.LABEL), Pen.width(moment.progress(), Type.LABEL));
        pen.text(
                Pen.fitted(title, area.width() - facts - 20, Type.HEADLINE),
                area.x(),
                area.centreY(),
                Pen.LEFT,
                Type.HEADLINE,
                theme.ink());
        pen.text(setup.describe(), area.right(), area.centreY() - 7, Pen.RIGHT, Type.LABEL, theme.muted());
        pen.text(moment.progress(), area.right(), area.centreY() + 7, Pen.RIGHT, Type.LABEL, theme.muted());
    }
}
