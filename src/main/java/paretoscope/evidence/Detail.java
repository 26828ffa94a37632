package paretoscope.evidence;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paretoscope.indicator.Indicator;

/**
 * How much is measured of a seed's run, beside the usual quality.
 *
 * @param isTraced whether it is followed over time, with its fronts, or only its end counts
 */
record Detail(boolean isTraced, Set<Indicator> overTime, Set<Indicator> atEnd) {

    Detail {
        atEnd = union(atEnd, overTime);
    }

    boolean covers(Detail other) {
        return (isTraced || !other.isTraced) && overTime.containsAll(other.overTime) && atEnd.containsAll(other.atEnd);
    }

    Detail and(Detail other) {
        return new Detail(isTraced || other.isTraced, union(overTime, other.overTime), union(atEnd, other.atEnd));
    }

    private static Set<Indicator> union(Set<Indicator> one, Set<Indicator> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toUnmodifiableSet());
    }
}
