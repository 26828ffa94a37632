package paretoscope.files.front;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.core.Terms;
import paretoscope.files.table.NumberTable;
import paretoscope.files.table.NumberTable.Gap;
import paretoscope.preset.ColumnChoice;

/** Reads sets of points in objective space. */
public final class PointSets {
    /**
     * What a file holds.
     *
     * @param sets minimised
     * @param names of the sets
     * @param named whether the names say more than the sets' order does
     * @param lines for each point of each set, where it stands
     * @param remarks what was assumed or left out, for the user to check
     */
    public record Contents(
            List<double[][]> sets,
            List<String> names,
            boolean named,
            List<int[]> lines,
            Terms terms,
            List<String> remarks) {
        public double[][] union() {
            return sets.size() == 1
                    ? sets.get(0)
                    : sets.stream().flatMap(Arrays::stream).toArray(double[][]::new);
        }

        public int objectiveCount() {
            return terms.objectives().size();
        }
    }

    /** The top of a file, with what its columns seem to be, for a user to choose from. */
    public record Preview(
            List<String> header,
            List<List<String>> rows,
            ColumnRoles roles,
            List<String> sheets,
            String sheet,
            LogOffer log) {}

    private record Gathered(String name, List<double[]> points, IntStream.Builder lines) {}

    /** Besides its numbers: the array's header, its line, and the references and keys with which it is sorted. */
    private static final int BYTES_PER_POINT = 38;

    private final PointRows rows;
    private final Map<List<String>, Gathered> sets = new LinkedHashMap<>();
    private final Set<Gap> gaps = EnumSet.noneOf(Gap.class);

    private PointSets(PointRows rows) {
        this.rows = rows;
    }

    /**
     * Reads the whole file.
     *
     * @param wanted the objectives that the points must have, each with a name, and whose directions they take; null for any
     * @param progress gets the share that has been read, and may cancel by throwing
     */
    public static Contents read(Path file, ColumnChoice choice, @Nullable Terms wanted, DoubleConsumer progress) {
        return PointRows.read(file, choice, wanted, false, progress, rows -> {
            PointSets reader = new PointSets(rows);
            rows.forEach(
                    BYTES_PER_POINT
                            + (long) Double.BYTES * rows.terms().objectives().size(),
                    reader::add,
                    line -> {});
            return reader.contents();
        });
    }

    /** The names are those of a problem's objectives, which the header may repeat. */
    public static Preview preview(Path file, List<String> expectedNames) {
        return preview(file, "", expectedNames);
    }

    /** Of one sheet, or with no name of the likeliest. */
    public static Preview preview(Path file, String sheet, List<String> expectedNames) {
        return NumberTable.read(
                NumberedFiles.firstOr(file),
                sheet,
                expectedNames,
                share -> {},
                table -> new Preview(
                        table.header(),
                        table.sample().stream().map(NumberTable.Row::cells).toList(),
                        RoleFinder.rolesOf(table, ColumnChoice.AUTOMATIC, expectedNames),
                        table.sheets().names(),
                        table.sheets().chosen(),
                        LogOffer.of(file, table)));
    }

    /** A message that names the flags, reworded for a preset or a plan. */
    public static String inKeys(String message) {
        return message.replaceAll(
                "--(columns|maximize|group-by|constraints|sheet|frame-by|frame-size|frame-evaluations|accumulate)",
                "the key '$1'");
    }

    /** A remark or a refusal without the part that names a flag, for where that flag cannot be given. */
    public static String withoutAdvice(String message) {
        return message.replaceFirst(
                "; [^;]*--(columns|maximize|group-by|constraints|sheet|frame-\\w+|accumulate) ?[^;]*$", "");
    }

    private boolean add(NumberTable.Row row) {
        gaps.add(row.gap());
        List<String> key = rows.setOf(row, rows.roles().parting());
        Gathered set = sets.get(key);
        if (set == null) {
            set = new Gathered(rows.nameOf(key, sets.size()), new ArrayList<>(), IntStream.builder());
            sets.put(key, set);
        }
        double[] point = rows.pointOf(row);
        if (point != null) {
            set.points().add(point);
            set.lines().add(row.line());
        }
        return point != null;
    }

    private Contents contents() {
        Map<Boolean, List<Gathered>> byEmptiness = sets.values().stream()
                .collect(Collectors.partitioningBy(set -> set.points().isEmpty()));
        List<Gathered> kept = byEmptiness.getOrDefault(false, List.of());
        List<Gathered> empty = byEmptiness.getOrDefault(true, List.of());
        if (kept.isEmpty()) {
            throw rows.refusalOfAll();
        }
        List<String> remarks = new ArrayList<>(rows.assumptions());
        boolean grouped =
                !rows.roles().groups().isEmpty() || !rows.choice().groups().isEmpty();
        if (!grouped) {
            remarkOnGaps(remarks);
        }
        remarks.addAll(rows.omissions());
        if (!empty.isEmpty()) {
            remarks.add(Numbers.counted(empty.size(), "set") + " left out with all "
                    + (empty.size() > 1 ? "their rows, first " : "its rows: ")
                    + Names.quote(empty.get(0).name()));
        }
        rows.summary().ifPresent(remarks::add);
        return new Contents(
                kept.stream().map(set -> set.points().toArray(double[][]::new)).toList(),
                kept.stream().map(Gathered::name).toList(),
                grouped || !empty.isEmpty(),
                kept.stream().map(set -> set.lines().build().toArray()).toList(),
                rows.terms(),
                remarks.stream()
                        .map(remark -> rows.table().file() + ": " + remark)
                        .toList());
    }

    private void remarkOnGaps(List<String> remarks) {
        if (rows.roles().parting() == ColumnRoles.Parting.COMMENTS) {
            if (sets.size() > 1) {
                remarks.add("the gaps between its rows part it into " + Numbers.counted(sets.size(), "set")
                        + "; --group-by " + ColumnChoice.NONE + " makes them one");
            }
            return;
        }
        if (gaps.contains(Gap.BLANK_LINE)) {
            remarks.add("its blank lines are taken as empty rows; --group-by " + ColumnChoice.BLANK_LINES
                    + " parts sets at them");
        }
        if (gaps.contains(Gap.COMMENT)) {
            remarks.add("the comments between its rows part no sets, since it has a header");
        }
    }
}
