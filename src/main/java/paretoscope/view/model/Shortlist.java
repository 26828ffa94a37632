package paretoscope.view.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.preset.DesignFilters;
import paretoscope.view.draw.Range;

/**
 * How far the user has come in choosing a design.
 *
 * @param weights of the compromise, one for each objective; empty while not choosing
 * @param ranges brushed on the axes of parallel coordinates, by objective and in the user's signs
 * @param boxed the points inside a rectangle that was dragged over a plot; null if none was
 * @param ringed the rows that are selected in the table
 */
public record Shortlist(
        List<Double> weights,
        Map<Integer, Range> ranges,
        @Nullable Set<Mark.Key> boxed,
        Set<Mark.Key> ringed,
        DesignFilters filters) {
    public static final Shortlist OFF = new Shortlist(List.of(), Map.of(), null, Set.of(), DesignFilters.NONE);

    public boolean isOn() {
        return !weights.isEmpty();
    }

    public boolean isBrushed() {
        return !ranges.isEmpty() || boxed != null || !filters.inForce().isEmpty();
    }

    /** By the brushes. The {@link Moment} also knows the filters' columns. */
    boolean admits(int run, Solution solution, Terms terms) {
        return (boxed == null || boxed.contains(new Mark.Key(run, solution.id())))
                && ranges.entrySet().stream()
                        .allMatch(brush -> brush.getKey() >= solution.objectives().length
                                || brush.getValue()
                                        .contains(terms.sign(brush.getKey()) * solution.objectives()[brush.getKey()]));
    }

    /** With equal weights, unless it is on already. */
    public Shortlist turnedOn(int objectives) {
        return isOn() ? this : withWeights(Collections.nCopies(objectives, 0.5));
    }

    public Shortlist withWeights(List<Double> others) {
        return new Shortlist(List.copyOf(others), ranges, boxed, ringed, filters);
    }

    /** With null, the objective is no longer brushed. */
    public Shortlist withRange(int objective, @Nullable Range range) {
        Map<Integer, Range> changed = new HashMap<>(ranges);
        changed.compute(objective, (key, old) -> range);
        return new Shortlist(weights, Map.copyOf(changed), boxed, ringed, filters);
    }

    public Shortlist withBoxed(@Nullable Set<Mark.Key> others) {
        return new Shortlist(weights, ranges, others, ringed, filters);
    }

    public Shortlist withRinged(Set<Mark.Key> others) {
        return new Shortlist(weights, ranges, boxed, others, filters);
    }

    public Shortlist withFilters(DesignFilters others) {
        return new Shortlist(weights, ranges, boxed, ringed, others);
    }

    public Shortlist unbrushed() {
        return new Shortlist(weights, Map.of(), null, ringed, DesignFilters.NONE);
    }
}
