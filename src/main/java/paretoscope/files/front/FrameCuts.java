package paretoscope.files.front;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.files.table.Headings;
import paretoscope.files.table.NumberTable;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.LogChoice;

/**
 * Where a table's frames begin, and where it counts evaluations.
 *
 * @param column the one that numbers the frames; −1 if none does
 * @param opening matches a comment that opens a frame, with its number as the first group; null if none does
 * @param evaluationsColumn −1 if there is none
 * @param numbersAreEvaluations whether a frame's number is its count of evaluations
 */
record FrameCuts(int column, @Nullable Pattern opening, int evaluationsColumn, boolean numbersAreEvaluations) {
    /** The objectives are those that the user chose, which count nothing. */
    static FrameCuts of(NumberTable table, LogChoice log, List<Integer> objectives) {
        ColumnLookup lookup = new ColumnLookup(table, false);
        String by = log.frameBy().strip();
        boolean isColumn = !by.isEmpty() && lookup.find(by).isPresent();
        Pattern opening = openingOf(Pattern.quote(by));
        boolean inComments =
                !by.isEmpty() && !isColumn && table.comments().stream().anyMatch(opening.asMatchPredicate());
        int column = by.isEmpty() || inComments || (!isColumn && by.equalsIgnoreCase(ColumnChoice.BLANK_LINES))
                ? -1
                : lookup.column(by);
        if (objectives.contains(column)) {
            throw table.refusal(table.namesOf(List.of(column)) + " cannot both be an objective and number the frames");
        }
        int evaluations = log.evaluations().isEmpty()
                ? TableDescription.where(
                                table,
                                each -> Headings.isEvaluations(table.heading(each)) && !objectives.contains(each))
                        .stream()
                        .findFirst()
                        .orElse(-1)
                : EvaluationCounts.areGiven(log)
                        ? -1
                        : lookup.column(log.evaluations().strip());
        return new FrameCuts(
                column, inComments ? opening : null, evaluations, inComments && Headings.isEvaluations(by));
    }

    /** As in "NFE=20" or "gen 3". The argument is a regular expression. */
    static Pattern openingOf(String word) {
        return Pattern.compile("(?i)(?:" + word + ")\\s*+[=:]?\\s*+(\\d{1,15})(?![\\d.]).*");
    }

    /** The columns that count frames or evaluations. */
    List<Integer> counters() {
        return Stream.of(column, evaluationsColumn).filter(each -> each >= 0).toList();
    }

    /** The number of the frame that a comment opens, if it opens one. */
    OptionalDouble openedBy(String comment) {
        Matcher matcher = opening == null ? null : opening.matcher(comment);
        return matcher != null && matcher.matches()
                ? OptionalDouble.of(Double.parseDouble(matcher.group(1)))
                : OptionalDouble.empty();
    }
}
