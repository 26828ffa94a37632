package paretoscope.problem;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import paretoscope.core.Names;

/** The catalogue of benchmark problems. */
public final class Problems {
    private static final Pattern INVERSE_SPELLING = Pattern.compile("(?i)((?:dtlz|wfg)\\d)(?:\\^?[-−]1|\\^\\{-1}|⁻¹)");

    private static final List<ProblemType> ALL = Stream.of(
                    List.of(Bimodal.type()),
                    Zdt.types(),
                    Dtlz.types(),
                    Wfg.types(),
                    Uf.types(),
                    Dtlz.minusTypes(),
                    Wfg.minusTypes())
            .flatMap(List::stream)
            .toList();

    private Problems() {}

    public static List<ProblemType> all() {
        return ALL;
    }

    /** Finds a problem by its id or by a paper's spelling, such as "DTLZ2-1". */
    public static ProblemType find(String typed) {
        Matcher inverse = INVERSE_SPELLING.matcher(typed.strip());
        return Names.find("problem", inverse.matches() ? "minus-" + inverse.group(1) : typed, ALL, ProblemType::id);
    }
}
