package paretoscope.preset;

import java.util.List;

/**
 * Which columns of a front file mean what, each named by header, by number from 1 or as a range. Whatever is empty is
 * told from the file.
 *
 * @param objectives a minus before one says that its column holds the negative
 * @param maximised columns for which more is better, or {@link #NONE}
 * @param groups columns that tell sets apart, or {@link #BLANK_LINES} or {@link #NONE}
 * @param constraints columns that a row must satisfy, each perhaps with a bound such as "g>=0", or {@link #NONE}
 * @param sheet of a workbook, or the key of a table in JSON
 * @param log how its rows make frames, if they do
 */
public record ColumnChoice(
        List<String> objectives,
        List<String> maximised,
        List<String> groups,
        List<String> constraints,
        String sheet,
        LogChoice log) {
    public static final ColumnChoice AUTOMATIC = new ColumnChoice(List.of(), List.of(), List.of());
    public static final String BLANK_LINES = "blank-lines";
    public static final String NONE = "none";

    public ColumnChoice(List<String> objectives, List<String> maximised, List<String> groups) {
        this(objectives, maximised, groups, List.of(), "");
    }

    public ColumnChoice(
            List<String> objectives,
            List<String> maximised,
            List<String> groups,
            List<String> constraints,
            String sheet) {
        this(objectives, maximised, groups, constraints, sheet, LogChoice.NONE);
    }

    public ColumnChoice withLog(LogChoice other) {
        return new ColumnChoice(objectives, maximised, groups, constraints, sheet, other);
    }
}
