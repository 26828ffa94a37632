package paretoscope.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;

class ProblemFamilyTest {
    private static List<String> found(String typed) {
        return Runs.CATALOGUE.all(ProblemFamily.class).stream()
                .flatMap(family -> family.matching(typed).stream())
                .map(ProblemType::id)
                .toList();
    }

    @Test
    void everyBenchmarkIsInOneFamily() {
        assertThat(found(""))
                .isEqualTo(Runs.CATALOGUE.builtIn(ProblemType.class).stream()
                        .map(ProblemType::id)
                        .toList());
    }

    @Test
    void aSearchNeedsEveryWordInAnyCaseAndOrder() {
        assertThat(found(" Concave  zdt ")).containsExactly("zdt2", "zdt6");
        assertThat(found("dtlz2")).containsExactly("dtlz2", "c2-dtlz2", "minus-dtlz2");
        assertThat(found("inverted 9")).containsExactly("minus-wfg9");
        assertThat(found("zebra")).isEmpty();
    }
}
