package paretoscope.view.java2d;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import paretoscope.view.draw.WrittenLine;

/**
 * The {@linkplain paretoscope.view.draw.Pen#still still parts} of one image's last picture. Each is drawn on a clear sheet
 * and laid over the picture from there, the first time too, so a picture is the same whether or not its parts were kept.
 */
public final class StillParts {
    /**
     * One part.
     *
     * @param runs of equal pixels in a row: the first one's place, their number and their premultiplied colour, in turn
     */
    record Part(int[] runs, List<WrittenLine> lines) {}

    private final BufferedImage sheet;
    private Map<List<?>, Object> earlier = new HashMap<>();
    private Map<List<?>, Object> current = new HashMap<>();

    /** For an image of this size. */
    public StillParts(int width, int height) {
        sheet = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    }

    /** Forgets the parts that the last picture did not use. */
    void beginPicture() {
        earlier = current;
        current = new HashMap<>();
    }

    <T> T kept(Class<T> kind, List<?> inputs, Supplier<T> maker) {
        List<?> key = List.of(kind, inputs);
        Object known = current.containsKey(key) ? current.get(key) : earlier.get(key);
        T value = known == null ? maker.get() : kind.cast(known);
        current.put(key, value);
        return value;
    }

    /** The painting stays within the bounds, and returns what it has written. */
    Part paint(Rectangle bounds, Function<Graphics2D, List<WrittenLine>> painting) {
        int[] pixels = Images.pixelsOf(sheet);
        int[] rowStarts = IntStream.range(bounds.y, bounds.isEmpty() ? bounds.y : bounds.y + bounds.height)
                .map(row -> row * sheet.getWidth() + bounds.x)
                .toArray();
        for (int start : rowStarts) {
            Arrays.fill(pixels, start, start + bounds.width, 0);
        }
        Graphics2D graphics = Images.graphicsOf(sheet);
        List<WrittenLine> lines = painting.apply(graphics);
        graphics.dispose();
        IntStream.Builder runs = IntStream.builder();
        for (int start : rowStarts) {
            addRuns(pixels, start, start + bounds.width, runs);
        }
        return new Part(runs.build().toArray(), lines);
    }

    private static void addRuns(int[] pixels, int from, int to, IntStream.Builder runs) {
        int place = from;
        while (place < to) {
            // Against itself a pixel further on, the row first differs where the run ends.
            int last = Arrays.mismatch(pixels, place, to - 1, pixels, place + 1, to);
            int length = last < 0 ? to - place : last + 1;
            if (pixels[place] != 0) {
                runs.add(place).add(length).add(pixels[place]);
            }
            place += length;
        }
    }
}
