package paretoscope.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import paretoscope.ReferenceData;
import paretoscope.Runs;
import paretoscope.api.Problem;
import paretoscope.core.Limits;

public class ProblemsTest {

    public static double[] evaluate(Problem problem, double... x) {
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
            ProblemType type = Problems.find(Runs.CATALOGUE, row[0]);
            double[] actual = evaluate(type.create(size), x);
            assertThat(actual).hasSameSizeAs(expected);
            for (int m = 0; m < expected.length; m++) {
                ReferenceData.assertMatches(actual[m], expected[m], String.join(",", row));
                if (type.scalable()) {
                    ReferenceData.assertMatches(
                            evaluate(
                                    Problems.find(Runs.CATALOGUE, "minus-" + row[0])
                                            .create(size),
                                    x)[m],
                            -expected[m],
                            "minus " + row[0]);
                }
            }
        }
    }

    @Test
    void everyRowOfTheMultimodalAndConstrainedProblemsMatchesWithItsViolation() throws IOException {
        List<String[]> rows = ReferenceData.rows("problems-more.csv");
        assertThat(rows).hasSizeGreaterThan(180);
        for (String[] row : rows) {
            Problem problem = Problems.find(Runs.CATALOGUE, row[0])
                    .create(new SizeRequest(Integer.valueOf(row[1]), Integer.valueOf(row[2]), null));
            double[] expected = ReferenceData.numbers(row[4] + " " + row[5]);
            double[] actual = withViolation(problem, ReferenceData.numbers(row[3]));
            assertThat(actual).hasSameSizeAs(expected);
            for (int m = 0; m < expected.length; m++) {
                ReferenceData.assertMatches(actual[m], expected[m], String.join(",", row));
            }
        }
    }

    private static double[] withViolation(Problem problem, double[] x) {
        double[][] f = new double[1][problem.objectiveCount()];
        double[] violation = new double[1];
        problem.evaluate(new double[][] {x}, f, violation);
        return DoubleStream.concat(Arrays.stream(f[0]), Arrays.stream(violation))
                .toArray();
    }

    /** Worked out from the definitions. The last number is the violation. */
    @ParameterizedTest
    @CsvSource({
        "omni-test, 0.5 1, 1 -1 0",
        "sym-part, 12 -9, 10 2 0",
        "mmf2, 0.25 1.5, 0.25 0.5 0",
        "mmf4, -0.5 0.5, 0.5 1.25 0",
        "kursawe, 0 0 0, -20 0 0",
        "bnh, 0 3, 36 29 0.36",
        "srn, 20 0, 327 179 205",
        "tnk, 0 0, 0 0 1.1",
        "osy, 0 0 1 6 3 0, -112 46 3.5",
        "mw3, 0.5 1 0.75 0.9375, 0.5 0.5 0",
        "mw11, 1 0.75 0.9375 0.80859375, 1 1 0",
        "c1-dtlz1, 0 0 0, 0 0 13 20.666666666666668",
        "c3-dtlz4, 0 0 0.5, 1 0 0 0.75"
    })
    void violationsMatchValuesWorkedOut(String id, String variables, String expected) {
        double[] x = ReferenceData.numbers(variables);
        Problem problem = Problems.find(Runs.CATALOGUE, id).create(new SizeRequest(null, x.length, null));
        assertThat(withViolation(problem, x)).containsExactly(ReferenceData.numbers(expected), within(1e-12));
    }

    static Stream<String> suiteIds() {
        return Runs.CATALOGUE.all(ProblemType.class).stream()
                .map(ProblemType::id)
                .filter(id -> id.matches("(minus-)?(zdt|dtlz|wfg|uf)\\d+"));
    }

    @ParameterizedTest
    @MethodSource("suiteIds")
    void everyProblemEqualsItsPlainTwinWithinItsUsualBounds(String id) {
        String suite = id.replaceAll("minus-|\\d", "");
        int number = Integer.parseInt(id.replaceAll("\\D", ""));
        Random random = new Random(1);
        for (int objectives : new int[] {2, 3, 5}) {
            int position = 2 * (objectives - 1);
            ProblemType type = Problems.find(Runs.CATALOGUE, id);
            Problem problem = type.create(new SizeRequest(
                    type.scalable() ? objectives : null, position + 6, suite.equals("wfg") ? position : null));
            double[] upper = PlainSuites.array(position + 6, i -> switch (suite) {
                case "wfg" -> 2 * i + 2;
                case "zdt" -> number == 4 && i > 0 ? 5 : 1;
                case "uf" -> (number == 4 && i > 0) || (number >= 8 && i > 1) ? 2 : 1;
                default -> 1;
            });
            double[] lower = PlainSuites.array(
                    upper.length,
                    i -> id.equals("zdt4") || (suite.equals("uf") && number != 3)
                            ? (i < problem.objectiveCount() - 1 ? 0 : -upper[i])
                            : 0);
            assertThat(PlainSuites.array(upper.length, problem::upperBound)).isEqualTo(upper);
            assertThat(PlainSuites.array(upper.length, problem::lowerBound)).isEqualTo(lower);
            for (int trial = 0; trial < 100; trial++) {
                double[] x = PlainSuites.array(upper.length, i -> random.nextDouble(lower[i], upper[i]));
                double[] plain = switch (suite) {
                    case "zdt" -> PlainSuites.zdt(number, x);
                    case "dtlz" -> PlainSuites.dtlz(number, objectives, x);
                    case "uf" -> PlainSuites.uf(number, x);
                    default -> new PlainWfg(number, objectives, position).evaluate(x);
                };
                assertThat(evaluate(problem, x))
                        .containsExactly(
                                PlainSuites.array(plain.length, m -> id.startsWith("minus") ? -plain[m] : plain[m]),
                                within(1e-9));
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
        Problem problem = Problems.find(Runs.CATALOGUE, id).create(new SizeRequest(objectives, x.length, null));
        assertThat(evaluate(problem, x)).containsExactly(ReferenceData.numbers(expected), within(1e-12));
    }

    @Test
    void theCatalogueHoldsEverySuite() {
        assertThat(Runs.CATALOGUE.all(ProblemType.class))
                .hasSize(1 + 5 + 7 + 9 + 10 + 7 + 5 + 14 + 4 + 7 + 9 + 2)
                .extracting(ProblemType::id)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"DTLZ2-1,minus-dtlz2", "WFG3⁻¹,minus-wfg3", "Minus_DTLZ7,minus-dtlz7", "UF10,uf10", "dtlz-1,dtlz1"})
    void acceptsThePapersSpellings(String typed, String id) {
        assertThat(Problems.find(Runs.CATALOGUE, typed).id()).isEqualTo(id);
    }

    @Test
    void everyProblemIsFiniteAtItsCornersAtEverySize() {
        for (ProblemType type : Runs.CATALOGUE.all(ProblemType.class)) {
            for (int objectives = 2; objectives <= (type.scalable() ? Limits.OBJECTIVES : 2); objectives++) {
                Problem problem =
                        type.create(type.scalable() ? new SizeRequest(objectives, null, null) : SizeRequest.DEFAULT);
                for (IntToDoubleFunction bound :
                        List.<IntToDoubleFunction>of(problem::lowerBound, problem::upperBound)) {
                    double[] f = withViolation(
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
