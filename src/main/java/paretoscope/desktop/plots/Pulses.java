package paretoscope.desktop.plots;

/** How often JavaFX lets the screen change. */
public final class Pulses {
    private static final String RATE = "javafx.animation.pulse";

    /** JavaFX waits for whole milliseconds and never makes up for a late pulse, so its usual 60 come to about 58. */
    private static final int ENOUGH_FOR_60 = 66;

    private Pulses() {}

    /** Before JavaFX starts. */
    public static void askForEnough() {
        if (System.getProperty(RATE) != null) {
            return;
        }
        System.setProperty(RATE, String.valueOf(ENOUGH_FOR_60));
        try {
            // The toolkit reads the rate as it is loaded. Another class would later print it, if it were still set.
            Class.forName("com.sun.javafx.tk.quantum.QuantumToolkit");
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        } finally {
            System.clearProperty(RATE);
        }
    }
}
