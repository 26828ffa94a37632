package paretoscope.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.core.Box;
import paretoscope.indicator.Hypervolume;
import paretoscope.indicator.Spread;
import paretoscope.run.Setup;
import paretoscope.run.Yardstick;

/** The shipped presets show what their descriptions say, on their shipped seeds. */
class BundledClaimsTest {

    private static List<double[][]> finalFronts(String id) {
        return Setup.of(Bundled.preset(id)).runs().parallelStream()
                .map(run -> Runs.last(run).population().objectiveRows())
                .toList();
    }

    @Test
    void onlyVsdMoeaFindsTheNarrowValley() {
        assertThat(finalFronts("bimodal"))
                .extracting(front -> Arrays.stream(front).anyMatch(f -> f[0] * f[1] < 0.85))
                .containsExactly(true, false);
    }

    @Test
    void onlyVsdMoeaFindsTheLastPieceOfWfg2() {
        assertThat(finalFronts("vsd-wfg2"))
                .extracting(front -> Box.around(front).low()[1] < 0.1)
                .containsExactly(true, false);
    }

    @Test
    void theEvolvedGridBeatsTheUniformOneOnTheCurve() {
        double[] reference = new Yardstick(Setup.of(Bundled.preset("cogde-grid"))).referencePoint();
        List<double[][]> fronts = finalFronts("cogde-grid");
        assertThat(Hypervolume.of(fronts.get(0), reference)).isGreaterThan(Hypervolume.of(fronts.get(1), reference));
    }

    @Test
    void energySpreadsFurtherThanIgdPlusAlone() {
        List<double[][]> fronts = finalFronts("crs-energy");
        assertThat(Spread.solowPolasky(fronts.get(0), 10)).isGreaterThan(110);
        assertThat(Spread.solowPolasky(fronts.get(1), 10)).isLessThan(96);
    }
}
