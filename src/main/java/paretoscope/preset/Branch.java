package paretoscope.preset;

import paretoscope.run.RunSpec;

/**
 * A future that a run had before one of its parameters was changed.
 *
 * @param run the index of the run that it belongs to
 * @param spec its label is the name that the user gave it, if any
 * @param compared whether it is drawn beside the runs, and advances with them
 * @param seen the furthest generation of it that had been shown
 * @param later whether it is known not to be the run's original, as when the user has gone back from it to that
 */
public record Branch(int run, RunSpec spec, boolean compared, int seen, boolean later) {

    public Branch(int run, RunSpec spec, boolean compared, int seen) {
        this(run, spec, compared, seen, false);
    }

    public boolean isNamed() {
        return !spec.label().isBlank();
    }

    public Branch named(String name) {
        return new Branch(run, spec.withLabel(name), compared, seen, later);
    }

    public Branch withCompared(boolean other) {
        return new Branch(run, spec, other, seen, later);
    }

    public Branch unseen() {
        return new Branch(run, spec, compared, 0, later);
    }

    public Branch asLater() {
        return new Branch(run, spec, compared, seen, true);
    }
}
