package paretoscope.files.preset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import paretoscope.Runs;
import paretoscope.core.BadInputException;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;

class InitialKeyTest {
    @Provide
    Arbitrary<String> values() {
        Arbitrary<String> cell = Arbitraries.frequencyOf(
                Tuple.of(4, Arbitraries.of("0", "1", "0.5", "-0.0", "1e-320")),
                Tuple.of(1, Arbitraries.of("2", "nan", "-inf", "'x'", "true", "[]", "{}", "1979-05-27")));
        Arbitrary<String> row = Arbitraries.frequencyOf(
                Tuple.of(6, cell.list().ofSize(2).map(List::toString)),
                Tuple.of(1, cell.list().ofMaxSize(3).map(List::toString)),
                Tuple.of(1, cell));
        return Arbitraries.frequencyOf(Tuple.of(5, row.list().ofMaxSize(6).map(List::toString)), Tuple.of(1, cell));
    }

    @Property(tries = 200, seed = "1")
    void anyValueGivesDesignsThatReadBackOrAnErrorWithItsLine(@ForAll("values") String value) {
        Preset preset;
        try {
            preset = PresetReader.parse(
                    Runs.CATALOGUE,
                    "population = 4\ninitial = " + value
                            + "\nproblem = { id = 'zdt1', variables = 2 }\nrun = [{ algorithm = 'nsga2' }]",
                    "p.toml");
        } catch (BadInputException refused) {
            assertThat(refused.getMessage()).startsWith("p.toml, line 2");
            return;
        }
        assertThat(PresetReader.parse(Runs.CATALOGUE, PresetWriter.text(preset), "again"))
                .isEqualTo(preset);
        assertThat(Setup.of(preset)
                        .runs()
                        .get(0)
                        .first()
                        .population()
                        .feasible()
                        .size())
                .isEqualTo(4);
    }
}
