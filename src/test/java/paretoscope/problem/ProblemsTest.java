package paretoscope.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.ReferenceData;
import paretoscope.api.Problem;
import paretoscope.core.Limits;

class ProblemsTest {

    static double[] evaluate(Problem problem, double... x) {
        double[][] f = new double[1][problem.objectiveCount()];
        problem.evaluate(new double[][] {x}, f, new double[1]);
        return f[0];
    }

    @Test
    void everyReferenceRowMatchesAndSoDoesItsMinusVersion() throws IOException {
        List<String[]> rows = ReferenceData.rows("problems.csv");
        assertThat(rows).hasSizeGreaterThan(600);
        for (String[] row : rows) {
            SizeRequest size = new SizeRequest(
                    Integer.valueOf(row[1]),
                    Integer.valueOf(row[2]),
                    row[3].isEmpty() ? null : Integer.valueOf(row[3]));
            double[] x = ReferenceData.numbers(row[4]);
            double[] expected = ReferenceData.numbers(row[5]);
            ProblemType type = Problems.find(row[0]);
            double[] actual = evaluate(type.create(size), x);
            assertThat(actual).hasSameSizeAs(expected);
            for (int m = 0; m < expected.length; m++) {
                ReferenceData.assertMatches(actual[m], expected[m], String.join(",", row));
                if (type.scalable()) {
                    ReferenceData.assertMatches(
                            evaluate(Problems.find("minus-" + row[0]).create(size), x)[m],
                            -expected[m],
                            "minus " + row[0]);
                }
            }
        }
    }

    /** Worked out by hand from the definitions. */
    @ParameterizedTest
    @CsvSource({
        "zdt1, 2, 0.25 1, 0.25 8.41886116991581",
        "zdt2, 2, 0.5 1, 0.5 9.975",
        "zdt4, 2, 0.25 1, 0.25 1.2928932188134525",
        "dtlz1, 3, 0.5 0.25 0, 1.625 4.875 6.5",
        "dtlz2, 2, 0 1, 1.25 0",
        "dtlz7, 2, 0.5 1, 0.5 22",
        "minus-dtlz2, 2, 0 1, -1.25 0",
        "wfg3, 2, 0 0 0 0 3.5 4.2, 0 4",
        "wfg4, 2, 0 0 0 0 0, 3 1",
        "uf1, 2, 0 0 0, 0 2.5",
        "bimodal, 2, 0.5 0.6, 0.5 2.4"
    })
    void matchesValuesWorkedByHand(String id, int objectives, String variables, String expected) {
        double[] x = ReferenceData.numbers(variables);
        Problem problem = Problems.find(id).create(new SizeRequest(objectives, x.length, null));
        assertThat(evaluate(problem, x)).containsExactly(ReferenceData.numbers(expected), within(1e-12));
    }

    @Test
    void theCatalogueHoldsEverySuite() {
        assertThat(Problems.all())
                .hasSize(1 + 5 + 7 + 9 + 10 + 7 + 9)
                .extracting(ProblemType::id)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"DTLZ2-1,minus-dtlz2", "WFG3⁻¹,minus-wfg3", "Minus_DTLZ7,minus-dtlz7", "UF10,uf10", "dtlz-1,dtlz1"})
    void acceptsThePapersSpellings(String typed, String id) {
        assertThat(Problems.find(typed).id()).isEqualTo(id);
    }

    @Test
    void everyProblemIsFiniteAtItsCornersAtEverySize() {
        for (ProblemType type : Problems.all()) {
            for (int objectives = 2; objectives <= (type.scalable() ? Limits.OBJECTIVES : 2); objectives++) {
                Problem problem =
                        type.create(type.scalable() ? new SizeRequest(objectives, null, null) : SizeRequest.DEFAULT);
                for (IntToDoubleFunction bound :
                        List.<IntToDoubleFunction>of(problem::lowerBound, problem::upperBound)) {
                    double[] f = evaluate(
                            problem,
                            IntStream.range(0, problem.variableCount())
                                    .mapToDouble(bound)
                                    .toArray());
                    assertThat(Arrays.stream(f)).as(type.id()).allMatch(Double::isFinite);
                }
            }
        }
    }
}
