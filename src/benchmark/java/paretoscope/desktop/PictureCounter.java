package paretoscope.desktop;

import java.awt.image.BufferedImage;
import java.util.concurrent.atomic.AtomicInteger;
import paretoscope.view.java2d.Images;

/** Counts the pulses that hand JavaFX's renderer a first view which differs from the last one. */
final class PictureCounter {
    /** Looking at every row would slow the window. A difference in these is a difference all the same. */
    private static final int ROWS_APART = 7;

    private final AtomicInteger count = new AtomicInteger();
    private long latest;
    private long rendered;
    private volatile long start;

    PictureCounter(WatchedWindow watched) {
        WatchedWindow.act(() -> {
            watched.window
                    .renderLoop()
                    .shown()
                    .subscribe((before, after) ->
                            latest = checksum(after.pictures().get(0).image()));
            watched.stage.getScene().addPostLayoutPulseListener(() -> {
                count.addAndGet(latest == rendered ? 0 : 1);
                rendered = latest;
            });
        });
    }

    private static long checksum(BufferedImage image) {
        int[] pixels = Images.pixelsOf(image);
        int width = image.getWidth();
        long sum = 0;
        for (int row = 0; row < pixels.length; row += ROWS_APART * width) {
            for (int place = row; place < row + width; place++) {
                sum += (long) place * pixels[place];
            }
        }
        return sum;
    }

    void restart() {
        count.set(0);
        start = System.nanoTime();
    }

    double perSecond() {
        return count.get() / ((System.nanoTime() - start) / 1e9);
    }
}
