package paretoscope.study.tuning;

import java.util.List;
import paretoscope.statistics.Samples;

/**
 * How good a run is, or some runs on average; the greater, the better.
 *
 * @param igdPlus breaks ties, such as between runs that all miss the reference point; 0 with no true front
 */
record Merit(double hypervolume, double igdPlus) implements Comparable<Merit> {

    static Merit meanOf(List<Merit> runs) {
        return new Merit(
                Samples.mean(runs.stream().mapToDouble(Merit::hypervolume).toArray()),
                Samples.mean(runs.stream().mapToDouble(Merit::igdPlus).toArray()));
    }

    @Override
    public int compareTo(Merit other) {
        return hypervolume != other.hypervolume
                ? Double.compare(hypervolume, other.hypervolume)
                : Double.compare(other.igdPlus, igdPlus);
    }
}
