package paretoscope.algorithm.variation;

import static paretoscope.core.PortableMath.clamp;
import static paretoscope.core.PortableMath.pow;

import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Tracer;
import paretoscope.core.RandomStream;
import paretoscope.core.VariableSpace;

/** Deb's bounded polynomial mutation. */
public record PolynomialMutation(VariableSpace space, double probability, double index) {

    static PolynomialMutation of(Generation generation) {
        return new PolynomialMutation(
                generation.task().space(),
                generation.settings().real(VariationParameters.MUTATION_PROBABILITY),
                generation.settings().real(VariationParameters.MUTATION_INDEX));
    }

    void mutate(double[] x, RandomStream random, Tracer tracer) {
        double[] before = tracer.isOn() ? x.clone() : x;
        mutate(x, random);
        if (tracer.isOn()) {
            tracer.record(new VariationDecision.Mutated(before, x.clone()));
        }
    }

    /** In place. */
    public void mutate(double[] x, RandomStream random) {
        for (int v = nextStruck(0, random); v < x.length; v = nextStruck(v + 1, random)) {
            move(x, v, random.nextDouble());
        }
    }

    /** The next variable to be moved, from one on; with none, their number. */
    int nextStruck(int from, RandomStream random) {
        int v = from - 1;
        do {
            v += 1 + random.missesInARow(probability, space.size() - v - 1);
        } while (v < space.size() && !(space.upper(v) > space.lower(v)));
        return v;
    }

    void move(double[] x, int variable, double draw) {
        x[variable] = moved(x[variable], space.lower(variable), space.upper(variable), draw);
    }

    private double moved(double value, double lower, double upper, double u) {
        boolean down = u <= 0.5;
        double width = upper - lower;
        double room = (down ? value - lower : upper - value) / width;
        double share = 2 * (down ? u : 1 - u);
        double step = 1 - pow(share + (1 - share) * pow(1 - room, index + 1), 1 / (index + 1));
        return clamp(value + (down ? -step : step) * width, lower, upper);
    }
}
