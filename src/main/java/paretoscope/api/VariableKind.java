package paretoscope.api;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which values a variable takes. Whatever its kind, a {@link Problem} is given it as a {@code double}. Immutable.
 */
public final class VariableKind {
    /** Later releases may add more. */
    public enum Type {
        REAL,
        INTEGER,
        STEPPED,
        LISTED,
        NAMED,
        BINARY,
        PERMUTATION
    }

    /** Any number within the bounds. */
    public static final VariableKind REAL = plain(Type.REAL);

    /** A whole number within the bounds, which must be whole. */
    public static final VariableKind INTEGER = plain(Type.INTEGER);

    /** 0 or 1. The problem's bounds are not asked for. */
    public static final VariableKind BINARY = plain(Type.BINARY);

    /** One place in an order. With bounds from 1 to n, say, n variables in a row hold each of those numbers once. */
    public static final VariableKind PERMUTATION = plain(Type.PERMUTATION);

    private final Type type;
    private final double step;
    private final List<Double> values;
    private final List<String> names;

    private VariableKind(Type type, double step, List<Double> values, List<String> names) {
        this.type = type;
        this.step = step;
        this.values = List.copyOf(values);
        this.names = List.copyOf(names);
    }

    private static VariableKind plain(Type type) {
        return new VariableKind(type, 0, List.of(), List.of());
    }

    /** The lower bound plus a multiple of the step, up to the upper bound. */
    public static VariableKind stepped(double step) {
        return new VariableKind(Type.STEPPED, step, List.of(), List.of());
    }

    /** One of some numbers. The problem's bounds are not asked for. */
    public static VariableKind listed(List<Double> values) {
        return new VariableKind(Type.LISTED, 0, values, List.of());
    }

    /** One of some names, given as its place in the list, from 1. The problem's bounds are not asked for. */
    public static VariableKind named(List<String> names) {
        return new VariableKind(Type.NAMED, 0, List.of(), names);
    }

    public Type type() {
        return type;
    }

    /** 0 unless it is stepped. */
    public double step() {
        return step;
    }

    /** Empty unless it is listed. */
    public List<Double> values() {
        return values;
    }

    /** Empty unless it is named. */
    public List<String> names() {
        return names;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VariableKind kind
                && type == kind.type
                && Double.compare(step, kind.step) == 0
                && values.equals(kind.values)
                && names.equals(kind.names);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type.name(), step, values, names);
    }

    @Override
    public String toString() {
        return type.name()
                + (type == Type.STEPPED
                        ? " " + step
                        : values.isEmpty() ? names.isEmpty() ? "" : " " + names : " " + values);
    }
}
