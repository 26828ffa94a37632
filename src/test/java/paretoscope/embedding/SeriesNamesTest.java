package paretoscope.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import paretoscope.api.Member;
import paretoscope.api.Optimization;
import paretoscope.api.Optimizer;
import paretoscope.api.Step;

class SeriesNamesTest {
    private static final class Idle implements Optimizer {
        @Override
        public String name() {
            return "Idle";
        }

        @Override
        public List<String> publishedSeries() {
            return List.of("igdx");
        }

        @Override
        public List<Member> advance(Step step) {
            step.publish("igdx", 7);
            return step.population();
        }
    }

    @Test
    void aPlugInKeepsItsSeriesCalledIgdxWhereWeDoNotMeasureThat() {
        Optimization idle =
                Optimization.create().algorithm(new Idle()).population(4).generations(1);
        assertThat(idle.problem("zdt1").run().series()).containsEntry("igdx", 7.0);
        assertThatThrownBy(() -> idle.problem("sym-part").run()).hasMessageContaining("give the series another name");
    }
}
