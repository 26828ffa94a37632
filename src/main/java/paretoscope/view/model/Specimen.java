package paretoscope.view.model;

import org.jspecify.annotations.Nullable;
import paretoscope.core.Solution;
import paretoscope.preset.FrontFile;

/**
 * A point with all that is known of it.
 *
 * @param solution as its cloud has it: a file's has the file's other cells in place of variables
 * @param file null for a point of our own
 */
public record Specimen(Solution solution, @Nullable FrontFile file) {
    /** NaN if it has no such cell. */
    double cell(int column) {
        return column >= 0 && column < solution.variables().length ? solution.variables()[column] : Double.NaN;
    }
}
