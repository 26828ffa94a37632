package paretoscope.problem.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Runs;
import paretoscope.api.Problem;
import paretoscope.problem.Definition;
import paretoscope.problem.Fault;
import paretoscope.problem.Problems;
import paretoscope.problem.SizeRequest;
import paretoscope.problem.Variable;

class FormulaProblemTest {
    private static final double[] POINT = {1, 2, 3, 4, 0.5};

    private static Definition with(String formula, String... constraints) {
        return new Definition(
                "t",
                "",
                List.of(new Variable("x[1..4]", 0, 9, false), new Variable("e", 0, 1, false)),
                List.of(new Definition.Value("n", "2 * 2"), new Definition.Value("twice", "2 * e")),
                List.of(new Definition.Objective("f", false, formula), new Definition.Objective("later", true, "f")),
                List.of(constraints),
                null);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-2^2 | -4",
                "2^3^2 | 512",
                "2^-1 | 0.5",
                "8/4/2 | 1",
                "1 - -+-2 | -1",
                "2*-x2^2 | -8",
                "1.e1 + .5 | 10.5",
                "x[2] ** 2 × 3 − 1 | 11",
                "e + twice | 1.5",
                "SQRT(x4) + Cos(0) | 3",
                "4^0.5 | 2",
                "mod(-1, 3) | 2",
                "round(-2.5) | -3",
                "sum(x) | 10",
                "prod(x[2..n]) | 24",
                "mean(x[1..2], 6) | 3",
                "max(x, 0) + min(3, x2, 7) | 6",
                "max(x1) | 1",
                "sum(i = 1..n-1, (x[i+1] - x[i]) * i) | 6",
                "sum(i=1..3, prod(j=1..i, x[j])) | 9",
                "sum(i=3..2, x[i+7]) + prod(i=1..0, (2)) | 1",
                "2 / sum(x1, x3) | 0.5",
                "if(x1 < 2, 7, 1/0) | 7",
                "if(x1 + 1 == x2, -1, 1) | -1",
                "1 / (x1 - 1) | Infinity",
                "sqrt(-x1) | NaN",
                "if(sqrt(-1) < 0, 1, 2) | NaN"
            })
    void computesWhatIsWritten(String formula, double expected) {
        assertThat((Double) new FormulaProblem(with(formula)).trial(POINT)[2]).isEqualTo((Double) expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x1 <= 2 | 0",
                "x4 <= 1 | 3",
                "x1 ≥ 3 | 2",
                "2 < x1 < 0.5 | 1.5",
                "x2 = 2.00005 | 0",
                "x2 == 3.0001 | 1",
                "f >= later + 1 | 1"
            })
    void aConstraintGivesItsViolation(String constraint, double expected) {
        assertThat(new FormulaProblem(with("1", constraint)).trial(POINT)[4]).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1 + twcie | twcie | did you mean 'twice'",
                "2 x1 | x1 | expected an operator",
                "x[5] + 1 | x[5] | runs from x1 to x4",
                "x[x1] | x1 | must be a whole number",
                "x + 1 | x + 1 | is a vector",
                "later | later | defined above it",
                "sqrt(1, 2) | sqrt(1, 2) | takes 1 argument, not 2",
                "0,5 * x1 | , | decimals are written with a point",
                "(1 + 2 | `` | expected ')'",
                "n(2) | n | write * to multiply",
                "1e999 | 1e999 | too large",
                "exec(1) | exec | unknown function",
                "java.lang.System.exit(1) | java | unknown name",
                "sum(i = 1..2000000000, i) | i | more than 1,000,000 terms"
            })
    void aMistakeIsPointedAt(String formula, String culprit, String cause) {
        Fault fault = FormulaProblem.faultsOf(with(formula)).get(0);
        assertThat(fault.key()).isEqualTo("objective.0");
        assertThat(fault.culprit()).isEqualTo(culprit);
        assertThat(fault.cause()).contains(cause);
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> new FormulaProblem(with("(".repeat(100_000) + "1" + ")".repeat(100_000))))
                .hasMessageContaining("nested up to 100 deep");
    }

    @Test
    void zdt1InFormulasIsZdt1() {
        Problem written = new FormulaProblem(new Definition(
                "",
                "",
                List.of(new Variable("x[1..30]", 0, 1, false)),
                List.of(new Definition.Value("g", "1 + 9 * sum(i = 2..30, x[i]) / 29")),
                List.of(
                        new Definition.Objective("f1", false, "x[1]"),
                        new Definition.Objective("f2", false, "g * (1 - sqrt(f1 / g))")),
                List.of(),
                null));
        double[][] x = {new Random(1).doubles(30).toArray()};
        double[][] ours = new double[1][2];
        double[][] expected = new double[1][2];
        written.evaluate(x, ours, new double[1]);
        Problems.find(Runs.CATALOGUE, "zdt1").create(SizeRequest.DEFAULT).evaluate(x, expected, new double[1]);
        assertThat(ours[0]).containsExactly(expected[0], within(1e-12));
    }

    @Provide
    Arbitrary<String> soup() {
        return Arbitraries.of(
                        "x",
                        "x1",
                        "x[",
                        "e",
                        "n",
                        "i",
                        "1",
                        "2.5",
                        "1e3",
                        "+",
                        "-",
                        "*",
                        "/",
                        "^",
                        "(",
                        ")",
                        ")",
                        "]",
                        ",",
                        "..",
                        "=",
                        "<=",
                        "sum(",
                        "max(",
                        "if(",
                        "sum(i=1..3,",
                        "sqrt(",
                        " ",
                        ".",
                        "\u0000",
                        "'",
                        "😀",
                        "%")
                .list()
                .ofMaxSize(9)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "5", tries = 4000)
    void anyTextGivesAResultOrAMistakeInsideIt(@ForAll("soup") String text) {
        for (Definition definition : List.of(with(text), with("1", text))) {
            List<Fault> faults = FormulaProblem.faultsOf(definition);
            if (faults.isEmpty()) {
                assertThat(new FormulaProblem(definition).trial(POINT))
                        .hasSize(4 + definition.constraints().size());
            }
            faults.forEach(fault -> assertThat(text).contains(fault.culprit().replaceFirst("(?<=.{30})\\.{3}$", "")));
        }
    }

    @Test
    void aSlackIsTheRoomAtAConstraintsTightestComparison() {
        assertThat(new FormulaProblem(with("x1", "x2 <= 5", "x2 > 5", "0 <= x <= 4.5", "x1 + x2 == 3", "1 < 3"))
                        .slacks(POINT))
                .containsExactly(3, -3, 0.5, 0, 2);
    }
}
