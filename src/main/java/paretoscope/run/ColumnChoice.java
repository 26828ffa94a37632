package paretoscope.run;

import java.util.List;

/**
 * Which columns of a front file mean what, each named by header or by number from 1.
 *
 * @param objectives empty to tell from the file; a minus before one says that its column holds the negative
 * @param maximised columns for which more is better
 * @param groups columns that tell sets apart, or one of the two words below; empty to tell from the file
 */
public record ColumnChoice(List<String> objectives, List<String> maximised, List<String> groups) {
    public static final ColumnChoice AUTOMATIC = new ColumnChoice(List.of(), List.of(), List.of());
    public static final String BLANK_LINES = "blank-lines";
    public static final String ONE_SET = "none";
}
