package paretoscope.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.ReferenceData;

/** Every value that SciPy gave for the reference samples. */
class ReferenceStatisticsTest {
    private static List<JsonNode> cases(String name) throws IOException {
        JsonNode all = new ObjectMapper()
                .readTree(ReferenceData.file("statistics.json").toFile());
        List<JsonNode> cases = items(all.get(name)).toList();
        for (JsonNode each : cases) {
            Stream<JsonNode> names = each.has("sample") ? Stream.of(each.get("sample")) : items(each.path("samples"));
            ((ObjectNode) each)
                    .putArray("values")
                    .addAll(names.map(sample -> all.get("samples").get(sample.asText()))
                            .toList());
        }
        assertThat(cases).isNotEmpty();
        return cases;
    }

    private static Stream<JsonNode> items(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }

    private static double[] numbers(JsonNode array) {
        return items(array).mapToDouble(JsonNode::asDouble).toArray();
    }

    private static double[][] samples(JsonNode each) {
        return items(each.get("values")).map(ReferenceStatisticsTest::numbers).toArray(double[][]::new);
    }

    private static void check(JsonNode expected, String key, double actual) {
        double value =
                expected.get(key).isNull() ? Double.NaN : expected.get(key).asDouble();
        double tolerance = key.equals("statistic") ? 1e-12 : 0;
        assertThat(actual)
                .as(key + " of " + expected)
                .isCloseTo(value, within(Double.isNaN(value) ? 0 : 1e-6 * Math.abs(value) + tolerance));
    }

    private static void check(JsonNode expected, Significance actual) {
        check(expected, "statistic", actual.statistic());
        check(expected, "p", actual.p());
    }

    private static void check(JsonNode expected, RankSum actual) {

        check(expected, "two_sided", actual.twoSided());
        check(expected, "less", actual.less());
        check(expected, "greater", actual.greater());
    }

    @Test
    void shapiroWilk() throws IOException {
        cases("shapiro_wilk").forEach(each -> check(each, ShapiroWilk.test(samples(each)[0])));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pairs", "groups"})
    void oneWayTests(String name) throws IOException {
        for (JsonNode each : cases(name)) {
            check(each.get("levene_mean"), Anova.levene(samples(each)));

            check(each.get("anova"), Anova.classic(samples(each)));
            check(each.get("welch_anova"), Anova.welch(samples(each)));
            check(each.get("kruskal_wallis"), Ranks.kruskalWallis(samples(each)));
        }
    }

    @Test
    void twoSampleTests() throws IOException {
        for (JsonNode each : cases("pairs")) {
            double[] first = samples(each)[0];
            double[] second = samples(each)[1];
            check(each.get("mann_whitney"), RankSum.of(first, second));
            check(each, "a12", Ranks.a12(first, second));
        }
    }

    @Test
    void friedman() throws IOException {
        for (JsonNode each : cases("friedman")) {
            Ranks.Friedman result = Ranks.friedman(samples(each));
            check(each, result.significance());
            assertThat(result.meanRanks()).containsExactly(numbers(each.get("mean_ranks")), within(1e-12));
        }
    }

    @Test
    void holm() throws IOException {
        for (JsonNode each : cases("holm")) {
            assertThat(Holm.adjust(numbers(each.get("p"))))
                    .containsExactly(numbers(each.get("adjusted")), within(1e-12));
        }
    }
}
