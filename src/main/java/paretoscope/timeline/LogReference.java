package paretoscope.timeline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import paretoscope.core.Box;
import paretoscope.core.Points;
import paretoscope.indicator.Hypervolume;
import paretoscope.preset.FrontFile;
import paretoscope.preset.Setup;
import paretoscope.run.RecordedFrames;

/** What logs are measured against where no problem and no run says. */
final class LogReference {
    private LogReference() {}

    /** Where there are runs, or no logs, it is the usual one. */
    static QualityReference of(Setup setup) {
        return new QualityReference(setup, setup.hasRuns() ? List.of() : pointOf(setup));
    }

    /** While the same logs grow, the reference stays for as long as their newest fronts lie inside it. */
    static QualityReference after(Exploration before, Setup changed) {

        List<FrontFile> logs = logsOf(changed);
        QualityReference reference = before.qualityReference();
        boolean holds = reference.hasReferencePoint()
                && changed.hasSameFilesAs(before.setup())
                && (logsOf(before.setup()).equals(logs)
                        || givenIn(logs).isPresent()
                        || logs.stream()
                                .flatMap(log -> Arrays.stream(log.front()))
                                .allMatch(point -> Points.covers(point, reference.referencePoint())));
        return holds ? reference : of(changed);
    }

    private static List<FrontFile> logsOf(Setup setup) {
        return setup.preset().layout().overlays().stream()
                .filter(FrontFile::isLog)
                .toList();
    }

    private static Optional<List<Double>> givenIn(List<FrontFile> logs) {
        return logs.stream()
                .map(log -> log.choice().log().referencePoint())
                .filter(point -> !point.isEmpty())
                .findFirst();
    }

    /** In the user's signs. A first frame may have a single point, so the last counts too. */
    private static List<Double> pointOf(Setup setup) {
        List<FrontFile> logs = logsOf(setup);
        double[][] points = logs.stream()
                .flatMap(log -> log.parts().stream())
                .map(FrontFile.Part::frames)
                .flatMap(frames -> Stream.concat(
                        frames.entries().stream()
                                .map(RecordedFrames.Entry::points)
                                .filter(frame -> frame.size() > 0)
                                .limit(1),
                        Stream.of(frames.last().population())))
                .flatMap(frame -> Arrays.stream(Points.nondominated(frame.objectiveRows())))
                .toArray(double[][]::new);
        return givenIn(logs)
                .orElseGet(() -> points.length == 0
                        ? List.of()
                        : Arrays.stream(setup.problem().terms().flip(Hypervolume.referencePointFor(Box.around(points))))
                                .boxed()
                                .toList());
    }
}
