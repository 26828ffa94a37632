package paretoscope.view.java2d;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.function.Consumer;
import paretoscope.view.Figure;

/** Pictures in memory. */
public final class Images {
    private Images() {}

    /** Graphics on which pens draw lines and markers quickly. The image must have int pixels, opaque or premultiplied. */
    public static Graphics2D graphicsOf(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(Pixels.TARGET, image);
        return graphics;
    }

    /** The painting must cover the whole image. */
    public static BufferedImage of(int width, int height, Consumer<Graphics2D> painting) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = graphicsOf(image);
        painting.accept(graphics);
        graphics.dispose();
        return image;
    }

    public static BufferedImage of(Figure figure, int width, int height) {
        return of(width, height, graphics -> figure.draw(new Java2dPen(graphics, figure.theme()), width, height));
    }

    /** The image's own array, row by row. */
    public static int[] pixelsOf(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
