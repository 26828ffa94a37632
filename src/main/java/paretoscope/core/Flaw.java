package paretoscope.core;

import java.util.Optional;
import paretoscope.api.VariableKind;

/**
 * Why a point that comes from outside is none of a problem's.
 *
 * @param variable the first that is at fault
 */
public record Flaw(int variable, String cause) {
    /** Empty for a valid point. A stepped or listed value may be off in its last digits. */
    public static Optional<Flaw> in(double[] point, VariableSpace space, Terms terms) {
        for (int v = 0; v < space.size(); v++) {
            double value = point[v];
            VariableKind.Type type = space.kind(v).type();
            if (hasLevels(type) && !Double.isNaN(value)) {
                if (!space.levels(v).holds(value)) {
                    return between(v, value, space.levels(v).nearest(value), terms);
                }
            } else if (!(value >= space.lower(v) && value <= space.upper(v))) {
                return Optional.of(new Flaw(
                        v,
                        terms.variable(v) + " must be from " + Numbers.plain(space.lower(v)) + " to "
                                + Numbers.plain(space.upper(v)) + ", not " + Numbers.plain(value)));
            } else if (type != VariableKind.Type.REAL && value != Math.rint(value)) {
                return between(v, value, Math.rint(value), terms);
            }
        }
        return space.permutations().stream()
                .filter(order -> !order.holdsIn(point))
                .findFirst()
                .map(order -> new Flaw(
                        order.from(),
                        terms.variable(order.from()) + " to " + terms.variable(order.to() - 1)
                                + " must hold each number from " + order.lowest() + " to "
                                + (order.lowest() + order.size() - 1) + " once"));
    }

    /** Puts those last digits right, in a point that has no flaw. */
    public static void settle(double[] point, VariableSpace space) {
        for (int v = 0; v < space.size(); v++) {
            if (hasLevels(space.kind(v).type())) {
                point[v] = space.levels(v).nearest(point[v]);
            }
        }
    }

    private static boolean hasLevels(VariableKind.Type type) {
        return type == VariableKind.Type.STEPPED || type == VariableKind.Type.LISTED;
    }

    private static Optional<Flaw> between(int variable, double value, double nearest, Terms terms) {
        return Optional.of(new Flaw(
                variable,
                terms.variable(variable) + " cannot be " + Numbers.plain(value) + "; its nearest value is "
                        + Numbers.plain(nearest)));
    }
}
