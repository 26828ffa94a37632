package paretoscope.view.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.core.PortableMath;

/**
 * An axis: its range and how it is marked.
 *
 * @param title empty for none
 * @param sign −1 where the values to be placed are the negatives of those on the axis, as for a maximised objective
 * @param names of the positions 1, 2 and so on, in place of numbers; usually empty
 */
public record Scale(Range range, Kind kind, String title, boolean hasLabels, int sign, List<String> names) {
    private static final Pattern SYMBOL = Pattern.compile("\\p{L}\\d+");
    private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cc}]+");

    private static final int LONGEST_NAME = 14;

    /** How values are marked. */
    public enum Kind {
        LINEAR,
        /** Ticks fall on whole numbers only. */
        WHOLE,
        /** Positions are base-10 logarithms of the values that the labels give. */
        LOG
    }

    /** A labelled position. */
    public record Tick(double position, String label) {}

    public Scale(Range range, Kind kind, String title) {
        this(range, kind, title, true, 1, List.of());
    }

    /** For negated values, which the range still covers. */
    public Scale mirroredIf(boolean mirrored) {
        return mirrored
                ? new Scale(new Range(-range.high(), -range.low()), kind, title, hasLabels, -sign, names)
                : this;
    }

    /** Where a value lies, from 0 at the start of the axis to 1 at its end. */
    public double share(double value) {
        return range.share(sign * value);
    }

    public boolean contains(double value) {
        return range.contains(sign * value);
    }

    /** The same gridlines with no text, for a plot that shares its neighbour's axis. */
    public Scale labelledIf(boolean labelled) {
        return labelled ? this : new Scale(range, kind, "", false, sign, names);
    }

    public Scale over(Range other) {
        return new Scale(other, kind, title, hasLabels, sign, names);
    }

    public Scale naming(List<String> positions) {
        return new Scale(range, kind, title, hasLabels, sign, positions);
    }

    /** The part between two shares of its range. */
    public Scale part(Range shares) {
        return over(new Range(range.at(shares.low()), range.at(shares.high())));
    }

    public static Scale linear(Range range, String title) {
        return new Scale(range, Kind.LINEAR, title);
    }

    /** A name with a subscript counted from 1, such as "f₂" for index 1. */
    public static String subscripted(String name, int index) {
        return typeset(name + (index + 1));
    }

    /** A user's name on one line. The number after a single letter is lowered, as in "a₁". */
    public static String typeset(String name) {
        if (!SYMBOL.matcher(name).matches()) {
            return BREAKS.matcher(name).replaceAll(" ");
        }
        StringBuilder text = new StringBuilder();
        name.codePoints().forEach(each -> text.appendCodePoint(each >= '0' && each <= '9' ? '₀' + each - '0' : each));
        return text.toString();
    }

    /** As many as there is room for along a horizontal axis of this length. */
    public List<Tick> ticksAcross(double length) {
        return ticks(length / 46);
    }

    public List<Tick> ticksUpwards(double length) {
        return ticks(length / 28);
    }

    /** Round values, at most about the given number of steps apart. */
    public List<Tick> ticks(double steps) {
        if (!names.isEmpty()) {
            return evenTicks(range, 2 * steps, 1).stream()
                    .filter(tick -> tick.position() >= 1 && tick.position() <= names.size())
                    .map(tick -> new Tick(
                            tick.position(),
                            Names.shorten(typeset(names.get((int) tick.position() - 1)), LONGEST_NAME)))
                    .toList();
        }
        return switch (kind) {
            case LINEAR -> evenTicks(range, steps, 0);
            case WHOLE -> evenTicks(range, steps, 1);

            case LOG -> logTicks(steps);
        };
    }

    private static List<Tick> evenTicks(Range range, double steps, double leastStep) {
        double rough = Math.max(leastStep, range.span() / Math.max(2.5, steps));
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(f -> f * decade >= Math.max(leastStep, rough * 0.8))
                        .findFirst()
                        .orElse(10);
        List<Tick> ticks = new ArrayList<>();
        for (double i = Math.ceil(range.low() / step - 1e-9); i * step <= range.high() + 1e-9 * step; i++) {
            ticks.add(new Tick(PortableMath.clamp(i * step, range.low(), range.high()), label(i * step, step >= 5000)));
        }
        return ticks;
    }

    private List<Tick> logTicks(double steps) {
        if (range.span() < 0.8) {
            Range values = new Range(Math.pow(10, range.low()), Math.pow(10, range.high()));
            return evenTicks(values, steps * 0.8, 0).stream()
                    .map(tick -> new Tick(Math.log10(tick.position()), tick.label()))
                    .toList();
        }
        double perDecade = steps / range.span();
        double[] factors = perDecade >= 3
                ? new double[] {1, 2, 5}
                : perDecade >= 1.8 || range.span() < 2 ? new double[] {1, 3} : new double[] {1};
        int stride = (int) Math.ceil(1 / Math.min(1, perDecade * 1.3));
        List<Tick> ticks = new ArrayList<>();
        for (int decade = (int) Math.max(-300, Math.floor(range.low()));
                decade <= Math.min(300, range.high());
                decade++) {
            for (double factor : factors) {
                double position = decade + Math.log10(factor);
                if (decade % stride == 0 && range.contains(position)) {
                    ticks.add(new Tick(position, logLabel(factor, decade)));
                }
            }
        }
        return ticks;
    }

    /** Written out, the numbers of two decades would be too long for the margin. */
    private static String logLabel(double factor, int decade) {
        return decade == -4 || decade == 5
                ? ((int) factor + "e" + decade).replace('-', '−')
                : label(factor * Math.pow(10, decade), false);
    }

    private static String label(double value, boolean inThousands) {
        boolean shortened = inThousands && value != 0 && Math.abs(value) < 1e6;
        return (shortened ? Numbers.rounded(value / 1000, 12) + "k" : Numbers.rounded(value, 12)).replace('-', '−');
    }
}
