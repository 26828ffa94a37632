package paretoscope.problem.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.core.Solution;
import paretoscope.problem.Definition;
import paretoscope.problem.Fault;
import paretoscope.problem.Variable;

/** The vectors x, from 1, and z, from 0, both hold 1, 2, 3 and 4; the separate variables a1 and a2 hold 5 and 7. */
class PastedFormulasTest {
    private static final double[] POINT = {1, 2, 3, 4, 1, 2, 3, 4, 5, 7};

    private static Definition with(String formula, String... constraints) {
        return new Definition(
                "",
                "",
                List.of(
                        new Variable("x[1..4]", 0, 9, false), new Variable("z[0..3]", 0, 9, false),
                        new Variable("a1", 0, 9, false), new Variable("a2", 0, 9, false)),
                List.of(),
                List.of(new Definition.Objective("f", false, formula), new Definition.Objective("g", false, "1")),
                List.of(constraints),
                null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x2.^2 + x1.*x3 - 8./x4              | 5
            -x(2).^2;                           | -4
            x(1) + ... x(end) * x(end-1)        | 13
            a(2) - a(1)                         | 2
            sum(x(2:end).^2)                    | 29
            sum(x(1:2:end)) + sum(x(:))         | 14
            sum(x(:, 2:3)) + x(:, 1)            | 6
            sum(x(end:-1:1) .* (1:4))           | 20
            sum(x([1 3]))                       | 4
            sum([1 -2 3 - 1 (4 -4)] .* x)       | 3
            sum(max(x - 2, 0).^2)               | 5
            sum(max(x, 3).^2)                   | 43
            sum(x > 2) + (x1 ~= 1)              | 2
            norm(x(3:4)) + norm(-x, 1)          | 15
            var(x) * 3 + numel(x)               | 9
            rem(-7, 4) + fix(-1.5) + sind(30)   | -3.5
            sum(cumsum(x)) + sum(diff(x.^2))    | 35
            sum(x**2)                           | 30
            sum((x - mean(x))^2)                | 5
            np.sqrt(x4) + math.cos(np.pi)       | 1
            numpy.log(math.e) + np.power(2, x3) | 9
            np.sum(z[1:3]) + z[0]               | 6
            np.sum(x[1:]) / (len(x) - 1)        | 3
            sum(x[:2]) + sum(x[0:1]) + x[-1]    | 8
            sum((x[1:] - x[:-1]**2)**2)         | 27
            sum(z[::2]) + sum(z[-2:] * z[:2])   | 15
            z[::-1] @ z + sum(z[2:9])           | 27
            np.sum(z[:, 1:], axis=1) + z[:, 0]  | 10
            sum(z[i] * i for i in range(1, 4))  | 20
            max([t**2 for t in x])              | 16
            np.dot(np.array([1, 0, -1, 2]), x)  | 6
            np.sum(np.where(x > 2, x, 0))       | 7
            np.sum(np.maximum(x, 3))            | 13
            np.sum(np.clip(x, 2, 3))            | 10
            np.var(x) + np.linalg.norm(z[2:])   | 6.25
            np.round(2.5) + round(2.5)          | 5
            -7 % 4 + 7 // 2                     | 4
            np.sum(np.arange(4) * x)            | 20
            """)
    void whatIsPlainWorks(String formula, double expected) {
        assertThat(new FormulaProblem(with(formula)).trial(POINT)[0]).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x[0] + x[1]                       | Python counts from 0, but 'x' runs from x1 to x4; declare it as x[0..3]
            np.sqrt(x[1])                     | Python counts from 0
            x[1] + sum(x[1:])                 | Python counts from 0
            x[1] + x[-1]                      | Python counts from 0
            sum(x[i] for i in range(1, 4))    | Python counts from 0
            sum(x[1:3])                       | leaves the stop out, is x[2..3]
            sum(x[2:])                        | is x[3..4]
            z(1)                              | MATLAB counts from 1, but 'z' starts at z0
            x(0)                              | there is no x[0]
            x(1.5)                            | whole number
            sum(i = 1..2, x[i - 2])           | there is no x[-1]
            sum(x.^2, 2)                      | leave a dimension out
            np.max(x, 0)                      | maximum(a, b)
            max(x, [], 2)                     | write max(x)
            np.std(x, ddof=1)                 | no option such as 'ddof='
            x(1).^2.^3                        | add the brackets
            x(1) % a1                         | comment
            x'*x                              | dot(a, b)
            x.sum()                           | write sum(x)
            x1 if x2 else x3                  | if(a < b, then, otherwise)
            x.^2                              | vector of 4 elements
            sum(x .* x(1:2))                  | vectors of 4 and 2 elements
            sum([1, 2 -3])                    | write a comma
            x12                               | runs from x1 to x4
            np.sqtr(x1)                       | did you mean 'sqrt'
            np.median(x)                      | unknown function 'median'; choose from
            erf(x1)                           | choose from
            y1                                | choose from
            sum(1:2000000000)                 | more than 1,000,000 terms
            """)
    void theRestGetsAHint(String formula, String hint) {
        assertThat(FormulaProblem.faultsOf(with(formula)))
                .singleElement()
                .extracting(Fault::cause)
                .asString()
                .contains(hint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x1 < x2          | 0
            x1 < z0          | tied
            x1 > z0          | tied
            x2 > x4          | 2
            0 < x1 < 1       | tied
            x1 != z0         | tied
            x1 ≠ x2          | 0
            x <= 2           | 3
            x[:-1] < x[1:]   | 0
            """)
    void aConstraintIsStrictWhereItSaysSo(String constraint, String violation) {
        assertThat(new FormulaProblem(with("1", constraint)).trial(POINT)[2])
                .isEqualTo(violation.equals("tied") ? Solution.TIED : Double.parseDouble(violation));
    }

    @Provide
    Arbitrary<String> pieces() {
        return Arbitraries.of(
                        "x ( x( z[ x[ [ ] ) ) : : , - 1 2 0 end .* ^ @ np.sum( max( range( diff( std( axis= t == x1 ; '"
                                .concat(" ~for~t~in~ ~")
                                .split(" "))
                .list()
                .ofMaxSize(9)
                .map(parts -> String.join("", parts).replace('~', ' '));
    }

    @Property(seed = "3", tries = 5000)
    void anyPiecesGiveAResultOrAMistake(@ForAll("pieces") String text) {
        Definition definition = with("sum(" + text + ")", text);
        List<Fault> faults = FormulaProblem.faultsOf(definition);
        assertThat(faults).allMatch(fault -> fault.toException().getMessage().contains(fault.cause()));
        if (faults.stream().noneMatch(fault -> fault.key().equals("objective.0"))) {
            assertThat(new FormulaProblem(definition.withConstraints(List.of())).trial(POINT))
                    .hasSize(2);
        }
    }
}
