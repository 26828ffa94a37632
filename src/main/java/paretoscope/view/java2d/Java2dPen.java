package paretoscope.view.java2d;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Composite;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Picture;
import paretoscope.view.draw.Raster;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Shape;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.TextWarnings;
import paretoscope.view.draw.Theme;
import paretoscope.view.draw.WrittenLine;

/** Draws on a {@code Graphics2D}. On those of {@link Images}, markers and thin lines go straight into the pixels. */
public final class Java2dPen implements Pen {
    /** A direct line ends on a whole pixel, which would show in a shorter one. */
    private static final double SHORTEST_DIRECT_LINE = 20;

    private final Graphics2D graphics;
    private final Theme theme;

    /** Null where the graphics are not an image's, as in a vector file, and while they are turned. */
    private @Nullable Pixels pixels;

    private double opacity = 1;

    private @Nullable Consumer<WrittenLine> reader;
    private AffineTransform fromDevice = new AffineTransform();
    private @Nullable StillParts stillParts;

    public Java2dPen(Graphics2D graphics, Theme theme) {
        this.graphics = graphics;
        this.theme = theme;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pixels = pixelsNow();
    }

    /** From now on, tells of each line of text that it writes. The graphics must not be turned yet. */
    public Java2dPen noting(Consumer<WrittenLine> lines) {
        AffineTransform start = graphics.getTransform();
        fromDevice = AffineTransform.getScaleInstance(1 / start.getScaleX(), 1 / start.getScaleY());
        fromDevice.translate(-start.getTranslateX(), -start.getTranslateY());
        reader = lines;
        return this;
    }

    /** Begins a picture that takes its still parts from the last one where it can. */
    public Java2dPen keeping(StillParts parts) {
        parts.beginPicture();
        stillParts = parts;
        return this;
    }

    private @Nullable Pixels pixelsNow() {
        return graphics.getRenderingHint(Pixels.TARGET) instanceof BufferedImage image
                        && graphics.getTransform().getShearX() == 0
                ? new Pixels(image, graphics)
                : null;
    }

    @Override
    public Theme theme() {
        return theme;
    }

    @Override
    public double width(String text, TextStyle type) {
        return Fonts.METRICS.width(text, type);
    }

    @Override
    public void fill(Shape shape, Colour colour) {
        graphics.setColor(Awt.colour(colour));
        graphics.fill(Awt.shape(shape));
    }

    @Override
    public void stroke(Shape shape, LineStyle style) {
        stroke(Awt.shape(shape), style);
    }

    private void stroke(java.awt.Shape shape, LineStyle style) {
        graphics.setColor(Awt.colour(style.colour()));
        graphics.setStroke(Awt.stroke(style));
        graphics.draw(shape);
    }

    @Override
    public void write(String text, double x, double baseline, TextStyle type, Colour colour) {
        Font font = Fonts.forText(text, type);
        TextWarnings.noteDrawn(text, font::canDisplay);
        graphics.setFont(font);
        graphics.setColor(Awt.colour(colour));
        graphics.drawString(text, (float) x, (float) baseline);
        // Most text is the numbers along the axes, which need not be measured again.
        if (reader != null && text.chars().anyMatch(Character::isLetter)) {
            AffineTransform placing = graphics.getTransform();
            placing.preConcatenate(fromDevice);
            Rectangle2D box = placing.createTransformedShape(
                            new Rectangle2D.Double(x, baseline - type.size(), width(text, type), type.size() * LEADING))
                    .getBounds2D();
            reader.accept(new WrittenLine(
                    text,
                    type,
                    new Rect(box.getX(), box.getY(), box.getWidth(), box.getHeight()),
                    placing.getShearX() == 0));
        }
    }

    @Override
    public void clipped(Rect area, Runnable drawing) {
        java.awt.Shape before = graphics.getClip();
        graphics.clip(Awt.shape(area));
        drawThen(drawing, () -> graphics.setClip(before));
    }

    @Override
    public void transformed(double x, double y, double scale, double angle, Runnable drawing) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y);
        graphics.scale(scale, scale);
        graphics.rotate(angle);
        drawThen(drawing, () -> graphics.setTransform(before));
    }

    /** After a change of the clip or the transform, which is undone at the end. */
    private void drawThen(Runnable drawing, Runnable undo) {
        Pixels outer = pixels;
        pixels = pixelsNow();
        try {
            drawing.run();
        } finally {
            pixels = outer;
            undo.run();
        }
    }

    @Override
    public void faded(double share, Runnable drawing) {
        if (share >= 1) {
            drawing.run();
        } else if (share > 0) {
            Composite before = graphics.getComposite();
            double outer = opacity;
            opacity *= share;
            graphics.setComposite(AlphaComposite.getInstance(AlphaComposite.SRC_OVER, (float) opacity));
            drawing.run();
            opacity = outer;
            graphics.setComposite(before);
        }
    }

    @Override
    public void still(Rect area, List<?> inputs, Consumer<Pen> drawing) {
        StillParts parts = stillParts;
        if (parts == null || pixels == null) {
            drawing.accept(this);
            return;
        }
        clipped(area, () -> {
            Pixels target = Objects.requireNonNull(pixels);
            // The class tells two drawings apart that have the same inputs.
            StillParts.Part part = parts.kept(
                    StillParts.Part.class,
                    List.of(
                            drawing.getClass(),
                            inputs,
                            theme,
                            opacity,
                            graphics.getTransform(),
                            graphics.getClip().getBounds2D()),
                    () -> parts.paint(target.bounds(), sheet -> drawOn(sheet, drawing)));
            target.cover(part.runs());
            if (reader != null) {
                part.lines().forEach(reader);
            }
        });
    }

    @Override
    public <T> T kept(Class<T> kind, List<?> inputs, Supplier<T> maker) {
        return stillParts == null ? maker.get() : stillParts.kept(kind, inputs, maker);
    }

    /** As this pen would draw now, on other graphics. Returns what was written. */
    private List<WrittenLine> drawOn(Graphics2D sheet, Consumer<Pen> drawing) {
        sheet.setTransform(graphics.getTransform());
        sheet.setClip(graphics.getClip());
        List<WrittenLine> lines = new ArrayList<>();
        Java2dPen twin = new Java2dPen(sheet, theme);
        twin.fromDevice = fromDevice;
        twin.reader = lines::add;
        twin.faded(opacity, () -> drawing.accept(twin));
        return lines;
    }

    @Override
    public void fillRoughly(Shape shape, Colour colour) {
        if (pixels != null && opacity * colour.alpha() < 255) {
            pixels.fill(Awt.shape(shape), colour, opacity);
            return;
        }
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        fill(shape, colour);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    @Override
    public void raster(Raster cells, Rect area) {
        stretch(cells, area, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    }

    @Override
    public void picture(Picture picture, Rect area) {
        double across = pixels == null
                ? Double.POSITIVE_INFINITY
                : area.width() * graphics.getTransform().getScaleX();
        stretch(picture.atLeast(across), area, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    }

    private void stretch(Raster cells, Rect area, Object interpolation) {
        BufferedImage image = new BufferedImage(cells.columns(), cells.rows(), BufferedImage.TYPE_INT_ARGB);
        System.arraycopy(cells.argb(), 0, Images.pixelsOf(image), 0, cells.argb().length);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, interpolation);
        graphics.drawImage(
                image,
                new AffineTransform(
                        area.width() / cells.columns(), 0, 0, area.height() / cells.rows(), area.x(), area.y()),
                null);
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, LineStyle style) {
        if (pixels != null && Math.abs(x2 - x1) + Math.abs(y2 - y1) > SHORTEST_DIRECT_LINE) {
            pixels.line(x1, y1, x2, y2, style, opacity);
        } else {
            stroke(new Line2D.Double(x1, y1, x2, y2), style);
        }
    }

    @Override
    public void rule(double x1, double y1, double x2, double y2, Colour colour, double width) {
        graphics.setColor(Awt.colour(colour));
        graphics.setStroke(new BasicStroke((float) width));
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_NORMALIZE);
        graphics.draw(new Line2D.Double(x1, y1, x2, y2));
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    @Override
    public void zigzag(double[] xs, double[] ys, LineStyle style) {
        if (pixels == null) {
            Pen.super.zigzag(xs, ys, style);
            return;
        }
        for (int i = 1; i < xs.length; i++) {
            pixels.line(xs[i - 1], ys[i - 1], xs[i], ys[i], style, opacity);
        }
    }

    @Override
    public void facet(double[] xs, double[] ys, Colour colour) {
        if (pixels == null) {
            Pen.super.facet(xs, ys, colour);
        } else {
            pixels.facet(xs, ys, colour, opacity);
        }
    }

    @Override
    public void marker(Marker marker, double x, double y, double radius, LineStyle outline) {
        if (pixels == null) {
            Pen.super.marker(marker, x, y, radius, outline);
        } else {
            pixels.marker(marker, x, y, radius, outline, opacity);
        }
    }
}
