package paretoscope.files.front;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import paretoscope.core.Population;
import paretoscope.core.Terms;
import paretoscope.files.table.TableSize;
import paretoscope.preset.LogChoice;
import paretoscope.run.RecordedFrames;

/**
 * What a log holds, with each of its runs by itself.
 *
 * @param remarks what was assumed or left out, for the user to check
 */
public record LogContents(Path path, LogChoice choice, List<RecordedFrames> runs, Terms terms, List<String> remarks) {
    /** Of its longest run. */
    public int frames() {
        return runs.stream().mapToInt(run -> run.entries().size()).max().orElseThrow();
    }

    public long points() {
        return runs.stream()
                .flatMap(run -> run.entries().stream())
                .mapToLong(entry -> entry.points().size())
                .sum();
    }

    /** Of its longest run. */
    public long evaluations() {
        return runs.stream()
                .mapToLong(run -> run.evaluationsAt(run.lastGeneration()))
                .max()
                .orElseThrow();
    }

    /** Each frame that has a point, as a set. */
    public PointSets.Contents asSets() {
        List<double[][]> sets = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<int[]> lines = new ArrayList<>();
        long rows = 0;
        for (RecordedFrames run : runs) {
            for (int frame = 0; frame <= run.lastGeneration(); frame++) {
                Population points = run.frameAt(frame).population();
                // Frames that accumulate repeat their points.
                rows += points.size();
                TableSize.requireRoom(path, rows, 2L * Integer.BYTES);
                if (points.size() > 0) {
                    sets.add(points.objectiveRows());
                    names.add((runs.size() > 1 ? run.name() + ", " : "")
                            + choice.nameOfFrame(run.entries().get(frame).number()));
                    lines.add(points.members().stream()
                            .mapToInt(point -> (int) point.id())
                            .toArray());
                }
            }
        }
        return new PointSets.Contents(sets, names, true, lines, terms, remarks);
    }
}
