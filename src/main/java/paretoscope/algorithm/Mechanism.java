package paretoscope.algorithm;

/** An algorithm's inner workings at one generation. Views register for the record types that they can draw. */
public interface Mechanism {
    /** What is happening, in one sentence with the real numbers. */
    String caption();
}
