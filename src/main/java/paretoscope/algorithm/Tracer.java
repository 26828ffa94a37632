package paretoscope.algorithm;

/** Listens to the decisions of one generation. It must not change what is decided. */
@FunctionalInterface
public interface Tracer {
    Tracer OFF = new Tracer() {
        @Override
        public void record(Decision decision) {}

        @Override
        public boolean isOn() {
            return false;
        }
    };

    void record(Decision decision);

    /** Code asks this before it works out a decision's details, so that an untraced run pays nothing. */
    default boolean isOn() {
        return true;
    }
}
