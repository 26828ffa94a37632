package paretoscope.view.draw;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
    @ParameterizedTest
    @CsvSource({"4, 6, 10000 30000 1e5 3e5 1e6", "-5, -3, 1e−5 3e−5 1e−4 3e−4 0.001"})
    void aLogAxisWritesLongNumbersAsPowers(double low, double high, String labels) {
        assertThat(new Scale(new Range(low, high), Scale.Kind.LOG, "").ticks(4))
                .extracting(Scale.Tick::label)
                .containsExactly(labels.split(" "));
    }
}
