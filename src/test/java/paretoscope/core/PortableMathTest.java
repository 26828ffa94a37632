package paretoscope.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PortableMathTest {

    @Property(seed = "1", tries = 3000)
    void expIsWithinTwoUlps(@ForAll @DoubleRange(min = -760, max = 709) @net.jqwik.api.constraints.Scale(12) double x) {
        assertThat(PortableMath.exp(x)).isCloseTo(StrictMath.exp(x), within(2 * Math.ulp(StrictMath.exp(x))));
    }

    @Property(seed = "2", tries = 3000)
    void logIsWithinFourUlps(@ForAll long seed, @ForAll @IntRange(min = -1070, max = 1020) int exponent) {
        double mantissa = 0.5 + new Random(seed).nextDouble();
        for (double x : new double[] {mantissa, Math.scalb(mantissa, exponent), 1 + (mantissa - 1) * 1e-9}) {
            assertThat(PortableMath.log(x)).isCloseTo(StrictMath.log(x), within(4 * Math.ulp(StrictMath.log(x))));
        }
    }

    @Property(seed = "3", tries = 3000)
    void sineAndCosineAreRightToTheLastDigit(@ForAll long seed, @ForAll @IntRange(min = -8, max = 16) int exponent) {
        double x = Math.scalb(new Random(seed).nextDouble() - 0.5, exponent);
        assertThat(PortableMath.sin(x)).isCloseTo(StrictMath.sin(x), within(4e-16));
        assertThat(PortableMath.cos(x)).isCloseTo(StrictMath.cos(x), within(4e-16));
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 60})
    void powersOfAnArrayHaveTheBitsOfSinglePowers(int count) {
        double[] odd = {0, Double.MIN_VALUE, 0.3, 1, 1.7, 1e130};
        double[] bases = new double[count];
        Arrays.setAll(bases, i -> i < odd.length ? odd[i] : i / 17.0);
        for (double exponent : new double[] {-301, -21, -1.5, 0, 0.02, 1, 6, 128, 129}) {
            double[] expected = Arrays.stream(bases)
                    .map(base -> PortableMath.pow(base, exponent))
                    .toArray();
            double[] powers = new double[bases.length];
            PortableMath.pow(bases.clone(), bases.length, exponent, powers);
            double[] inPlace = bases.clone();
            PortableMath.pow(
                    inPlace,
                    0,
                    bases.length,
                    Arrays.stream(bases).map(base -> exponent).toArray());
            assertThat(powers).isEqualTo(expected).isEqualTo(inPlace);
        }
    }

    @Test
    void edgesComeOutAsInTheJdk() {
        assertThat(PortableMath.cos(Math.PI / 2)).isEqualTo(StrictMath.cos(Math.PI / 2));
        assertThat(PortableMath.sin(1e-200)).isEqualTo(1e-200);
        assertThat(PortableMath.pow(0, 0.02)).isZero();
        assertThat(PortableMath.pow(1, 0.02)).isOne();
        assertThat(PortableMath.pow(-2, 3)).isEqualTo(-8);
        assertThat(PortableMath.pow(0, -1.5)).isInfinite();
        assertThat(PortableMath.pow(1e130, -21)).isZero();
        assertThat(PortableMath.pow(0.3, 2.7)).isCloseTo(StrictMath.pow(0.3, 2.7), within(1e-16));
    }
}
