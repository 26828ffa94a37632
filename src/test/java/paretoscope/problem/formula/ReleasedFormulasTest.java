package paretoscope.problem.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import paretoscope.problem.Definition;
import paretoscope.problem.Variable;

class ReleasedFormulasTest {
    private static final double[] POINT = {0.137, 0.91, 0.33, 0.5, 1.7, 0.2, 0.8};

    private static Definition with(String objective, String... constraints) {
        return new Definition(
                "",
                "",
                List.of(
                        new Variable("x[1..4]", -9, 9, false),
                        new Variable("y", -9, 9, false),
                        new Variable("z[0..1]", -9, 9, false)),
                List.of(
                        new Definition.Value("n", "2*2"),
                        new Definition.Value("nz", "-0"),
                        new Definition.Value("neg", "-1.5"),
                        new Definition.Value("inf", "1/0"),
                        new Definition.Value("v", "y/3")),
                List.of(new Definition.Objective("g", false, "1"), new Definition.Objective("f", false, objective)),
                List.of(constraints),
                null);
    }

    private static double lastResult(Definition definition) {
        double[] results = new FormulaProblem(definition).trial(POINT);
        return results[results.length - 1];
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/released-formulas.txt", delimiter = '|')
    void aFormulaKeepsItsBits(String kind, String formula, String bits) {
        assertThat(Double.toHexString(lastResult(kind.equals("constraint") ? with("1", formula) : with(formula))))
                .isEqualTo(bits);
    }

    @Test
    void longChainsNeedNoStack() {
        assertThat(lastResult(with("z1" + " + z1 - z1".repeat(100_000)))).isEqualTo(0.8);
        assertThat(lastResult(with("y" + "^1".repeat(100_000)))).isEqualTo(1.7);
        assertThat(lastResult(with("-".repeat(100_001) + "y"))).isEqualTo(-1.7);
        assertThat(lastResult(with("max(i = 1..990000, i)"))).isEqualTo(990_000);
        assertThat(lastResult(with("max(i = 1..100000, x4 * i)"))).isEqualTo(50_000);
    }

    @Test
    void exactlyAHundredBracketsMayBeOpen() {
        assertThat(lastResult(with("sum(".repeat(100) + "y" + ")".repeat(100)))).isEqualTo(1.7);
        assertThat(FormulaProblem.faultsOf(with("(".repeat(101) + "y" + ")".repeat(101)))
                        .get(0)
                        .cause())
                .contains("up to 100 deep");
    }

    @Test
    void theReleasedReadingLoosensOnlyTheConstraintsOwnSigns() {
        Definition old = FormulaProblem.asFirstReleased(with("1", "0<y < if(y < 1, 2, 3)", "y > x1", "y == 1"));
        assertThat(old.constraints()).containsExactly("0<=y <= if(y < 1, 2, 3)", "y >= x1", "y == 1");
        assertThat(old.equalities()).isEqualTo(Definition.Equalities.TOLERATE);
        Definition loose = with("1", "if(y == 1, 2, 3) <= y");
        assertThat(FormulaProblem.asFirstReleased(loose)).isEqualTo(loose);
    }
}
