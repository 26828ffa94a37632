package paretoscope.timeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import paretoscope.core.Box;
import paretoscope.core.Numbers;
import paretoscope.core.Points;
import paretoscope.indicator.Hypervolume;
import paretoscope.indicator.HypervolumeEstimate;
import paretoscope.indicator.Indicator;
import paretoscope.indicator.Volume;
import paretoscope.preset.Setup;
import paretoscope.problem.TrueFront;
import paretoscope.run.RecordedFrames;

/**
 * The runs at one generation and the sets of the front files, all measured against the same reference.
 *
 * @param method how, in some sentences
 */
public record Scores(List<Row> rows, String method) {
    public static final List<Indicator> INDICATORS =
            List.of(Indicator.HV, Indicator.IGD_PLUS, Indicator.EPSILON, Indicator.SPACING);

    /** The values are those of {@link #INDICATORS}, or none for a run with no feasible member. */
    public record Row(String name, int points, double[] values) {}

    record Standard(double[] point, double[][] set) implements Indicator.Reference {
        @Override
        public double volume() {
            return QualityReference.volumeOf(set, set.length, point);
        }
    }

    /** There must be a front file. This is too slow for the JavaFX thread. */
    public static Scores of(Exploration exploration, int generation) {
        Setup setup = exploration.setup();
        List<Map.Entry<String, double[][]>> sets = new ArrayList<>();
        for (int run = 0; run < setup.runs().size(); run++) {
            sets.add(Map.entry(
                    setup.labels().get(run),
                    exploration
                            .timelines()
                            .get(run)
                            .frameAt(generation)
                            .population()
                            .feasible()
                            .objectiveRows()));
        }
        List<RecordedFrames> files = setup.fileSources();
        IntStream.range(0, files.size())
                .forEach(set -> sets.add(Map.entry(
                        files.get(set).name(),
                        exploration.frameOfFile(set, generation).population().objectiveRows())));
        QualityReference qualityReference = exploration.qualityReference();
        double[][] reference = qualityReference
                .trueFront()
                .map(TrueFront::points)
                .orElseGet(() -> Points.nondominated(sets.stream()
                        .flatMap(set -> Arrays.stream(set.getValue()))
                        .toArray(double[][]::new)));
        Standard standard = new Standard(
                qualityReference.hasReferencePoint()
                        ? qualityReference.referencePoint()
                        : Hypervolume.referencePointFor(Box.around(reference)),
                reference);
        int largest = sets.stream().mapToInt(set -> set.getValue().length).max().orElseThrow();
        return new Scores(
                sets.stream()
                        .map(set -> new Row(
                                set.getKey(), set.getValue().length, measure(set.getValue(), largest, standard)))
                        .toList(),
                "On raw objectives, of the points shown. Hypervolume (higher is better) is "
                        + (HypervolumeEstimate.isNeededFor(largest, standard.point().length)
                                ? "estimated by sampling"
                                : "exact")
                        + ", up to the reference point "
                        + Numbers.point(setup.problem().terms().flip(standard.point()), 4)
                        + ". IGD⁺ and additive ε (lower is better) are against the "
                        + qualityReference
                                .trueFront()
                                .map(TrueFront::name)
                                .orElse("nondominated points of all these sets")
                        + "."
                        + sets.stream()
                                .flatMap(set -> Volume.rangeNote(set.getValue(), largest, standard.point())
                                        .map(note -> " For " + set.getKey() + " " + note + ".")
                                        .stream())
                                .findFirst()
                                .orElse(""));
    }

    private static double[] measure(double[][] set, int largest, Standard standard) {
        return INDICATORS.stream()
                .filter(indicator -> set.length > 0)
                .mapToDouble(indicator -> indicator == Indicator.HV
                        ? QualityReference.volumeOf(set, largest, standard.point())
                        : indicator.measure(set, standard, OptionalDouble.empty()))
                .toArray();
    }
}
