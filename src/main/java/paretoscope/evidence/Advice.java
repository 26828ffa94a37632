package paretoscope.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import paretoscope.statistics.PairedComparison;

/**
 * What a finished response says.
 *
 * @param best the cell with the best median
 * @param close that one, and those that it does not clearly beat
 */
public record Advice(Response response, Response.Cell best, List<Response.Cell> close) {

    /** The share of the best median under which a difference, however sure, is called small. */
    private static final double SMALL = 0.01;

    static Advice of(Response response) {
        boolean higher = response.indicator().higherIsBetter();
        List<Response.Cell> cells = response.cells();
        Response.Cell best = Collections.max(
                cells,
                Comparator.comparingDouble(
                        cell -> PairedComparison.merit(cell.quartiles().median(), higher)));
        return new Advice(
                response,
                best,
                cells.stream()
                        .filter(cell -> !PairedComparison.of(best.values(), cell.values(), higher)
                                .isClearAmong(cells.size()))
                        .toList());
    }

    /** Whether any value is clearly worse than the best. */
    public boolean isTelling() {
        return close.size() < response.cells().size();
    }

    private boolean isBlind() {
        return Verdict.isBlind(response.indicator(), response.cells().stream().map(Response.Cell::values));
    }

    /** Which value to take, and how sure that is. */
    public String sentence() {
        String with = response.seeds() + " seeds";
        if (isBlind()) {
            return Verdict.BLIND;
        }
        if (!isTelling()) {
            return "No clear difference in " + response.indicator().inSentence() + " between these values, on " + with
                    + ".";
        }
        String lead = "Best in " + response.indicator().inSentence() + ": " + best.name() + small() + ". ";
        if (close.size() == 1) {
            return lead + "On " + with + " it reliably beats every other value tried.";
        }
        return lead + "On " + with + ", "
                + (response.axes().size() == 1
                        ? "the best could be " + inWords(close, "or")
                        : "any of the " + close.size() + " marked cells could be the best")
                + "; the rest are reliably behind.";
    }

    /** The same in a few words, for a curve. */
    public String briefly() {
        if (isBlind()) {
            return "Every hypervolume is 0: run longer.";
        }
        return !isTelling()
                ? "No clear difference between these values."
                : "Best: " + response.axes().get(0).textOf(best.column()) + small() + ". On " + response.seeds()
                        + " seeds it "
                        + (close.size() == 1 ? "reliably beats the rest." : "could be " + inWords(close, "or") + ".");
    }

    /** Many seeds make a difference clear that is too small to see, or to matter. */
    private String small() {
        double top = best.quartiles().median();
        List<Response.Cell> near = response.cells().stream()
                .filter(cell -> Math.abs(cell.quartiles().median() - top) <= SMALL * Math.abs(top))
                .toList();
        return close.containsAll(near)
                ? ""
                : ". Within 1% of it: " + (response.axes().size() == 1 ? inWords(near, "and") : near.size() + " cells");
    }

    /** Such as "0.1 to 0.4 or 0.9". */
    private String inWords(List<Response.Cell> cells, String conjunction) {
        ResponseAxis axis = response.axes().get(0);
        List<String> stretches = new ArrayList<>();
        int first = 0;
        while (first < cells.size()) {
            int last = first;
            while (axis.isOrdered()
                    && last + 1 < cells.size()
                    && cells.get(last + 1).column() == cells.get(last).column() + 1) {
                last++;
            }
            last = last == first + 1 ? first : last;
            stretches.add(axis.textOf(cells.get(first).column())
                    + (last > first ? " to " + axis.textOf(cells.get(last).column()) : ""));
            first = last + 1;
        }
        String end = stretches.remove(stretches.size() - 1);
        return stretches.isEmpty() ? end : String.join(", ", stretches) + " " + conjunction + " " + end;
    }
}
