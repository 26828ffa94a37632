package paretoscope.film;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;

/** Turns frames into a file. Closing one that has not finished abandons its work. */
public interface Encoder extends Closeable {
    /** The image may be drawn over as soon as this returns. */
    void add(BufferedImage frame) throws IOException;

    /** The file is complete once this returns. */
    void finish() throws IOException;
}
