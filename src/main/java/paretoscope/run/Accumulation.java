package paretoscope.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Numbers;
import paretoscope.core.Points;
import paretoscope.core.Population;
import paretoscope.core.Solution;

/** The frames of a log of evaluations, each with all the points so far. They are put together when asked for. */
public final class Accumulation {
    public static final int MOST_POINTS = 250_000;
    /** Beyond so many, a frame has the nondominated points, the newest, and an even sample. */
    private static final int ALL_SHOWN = 5000;

    private final Solution[] points;
    private final int[] ends;
    /** For each point, the first frame in which another is as good in every objective. */
    private final int[] beatenIn;

    Accumulation(List<Population> batches) {
        points = batches.stream().flatMap(batch -> batch.members().stream()).toArray(Solution[]::new);
        ends = batches.stream().mapToInt(Population::size).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        beatenIn = new int[points.length];
        int[] front = new int[Limits.POPULATION + 1];
        int size = 0;
        int frame = 0;
        for (int i = 0; i < points.length; i++) {
            while (i >= ends[frame]) {
                frame++;
            }
            size = offer(i, frame, front, size);
            if (size > Limits.POPULATION) {
                throw new BadInputException("accumulates more than the limit of " + Numbers.grouped(Limits.POPULATION)
                        + " nondominated points");
            }
        }
    }

    /** Returns the front's new size. */
    private int offer(int point, int frame, int[] front, int size) {
        double[] objectives = points[point].objectives();
        for (int i = size - 1; i >= 0; i--) {
            if (Points.covers(points[front[i]].objectives(), objectives)) {
                beatenIn[point] = frame;
                return size;
            }
        }
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (Points.covers(objectives, points[front[i]].objectives())) {
                beatenIn[front[i]] = frame;
            } else {
                front[kept++] = front[i];
            }
        }
        beatenIn[point] = Integer.MAX_VALUE;
        front[kept] = point;
        return kept + 1;
    }

    Population at(int frame) {
        int end = ends[frame];
        int newest = frame == 0 ? 0 : ends[frame - 1];
        // A power of two, so that the sample stays the same from one frame to the next.
        int every = end <= ALL_SHOWN ? 1 : 2 * Integer.highestOneBit(end / ALL_SHOWN);
        return Population.of(IntStream.range(0, end)
                .filter(i -> (i & (every - 1)) == 0 || i >= newest || beatenIn[i] > frame)
                .mapToObj(i -> points[i])
                .toArray(Solution[]::new));
    }
}
