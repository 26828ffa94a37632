package paretoscope.preset;

import java.util.List;

/**
 * A column of a front file that is no objective. Its cells travel with the file's points, in place of their variables.
 *
 * @param words the texts of a column that holds no numbers, where a cell is an index into them; otherwise empty
 */
public record OtherColumn(String name, boolean isVariable, List<String> words) {
    /** Of a column with more different texts, the later ones are left blank. */
    public static final int MOST_WORDS = 10_000;
}
