package paretoscope.files.front;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Terms;
import paretoscope.files.table.CellNumbers;
import paretoscope.files.table.NumberTable;
import paretoscope.files.table.RowSource;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.FrontFile;
import paretoscope.preset.LogChoice;
import paretoscope.run.Accumulation;
import paretoscope.run.RecordedFrames;

/** Gathers the frames of a log that is one table. */
final class TableLog {
    /** A point, the headers of its two arrays, and the references to it. */
    static final int BYTES_PER_POINT = 112;

    private final PointRows rows;
    private final NumberTable table;
    private final LogChoice log;
    private final FrameCuts cuts;
    private final OtherCells others;
    private final IntFunction<List<RecordedFrames.Entry>> earlier;
    private final Map<List<String>, LoggedSet> sets = new LinkedHashMap<>();
    /** The other cells of the lines before it would take too much memory. */
    private final long firstLineWithCells;

    private @Nullable LoggedSet current;
    /** Of frames that a comment opens: how often their numbers have started again, each time for another run. */
    private int restarts;
    /** Whether a blank line or a lone "#" has followed the last row. */
    private boolean closed;

    private int points;

    private TableLog(PointRows rows, IntFunction<List<RecordedFrames.Entry>> earlier) {
        this.rows = rows;
        this.earlier = earlier;
        table = rows.table();
        log = rows.choice().log();
        cuts = FrameCuts.of(table, log, rows.roles().objectives());
        others = OtherCells.of(rows, Long.MAX_VALUE, cuts.counters());
        long lines = table.countLines();
        if (log.frameSize() > 0
                && rows.roles().groups().isEmpty()
                && lines / log.frameSize() > 2L * LogChoice.MOST_FRAMES) {
            throw table.refusal(GatheredLog.tooManyFrames());
        }
        firstLineWithCells = lines - OtherCells.MOST_KEPT / Math.max(1, others.width());
    }

    /**
     * @param growing whether what is half written at the end is left out
     * @param earlier the frames of each set at an earlier reading
     */
    static GatheredLog read(
            Path file,
            ColumnChoice choice,
            @Nullable Terms wanted,
            boolean growing,
            IntFunction<List<RecordedFrames.Entry>> earlier,
            DoubleConsumer progress) {
        return PointRows.read(
                file, choice, wanted, growing, progress, rows -> new TableLog(rows, earlier).gather(growing));
    }

    private GatheredLog gather(boolean growing) {
        table.comments().forEach(this::comment);
        long cellsPerRow = firstLineWithCells <= 0
                ? others.width()
                : OtherCells.MOST_KEPT / (firstLineWithCells + OtherCells.MOST_KEPT / Math.max(1, others.width()));
        rows.forEach(
                BYTES_PER_POINT + Double.BYTES * (rows.terms().objectives().size() + cellsPerRow), this::add, line -> {
                    closed |= line.kind() == RowSource.Kind.BLANK;
                    if (line.kind() == RowSource.Kind.COMMENT) {
                        comment(line.text());
                    }
                });
        if (growing) {
            dropUnfinished();
        }
        if (points == 0) {
            throw rows.refusalOfAll();
        }
        List<String> remarks = new ArrayList<>(rows.assumptions());
        remarks.addAll(rows.omissions());
        rows.summary().ifPresent(remarks::add);
        if (!sets.values().stream().allMatch(LoggedSet::isOrdered)) {
            remarks.add("its rows are not in the order of " + table.namesOf(List.of(cuts.column()))
                    + ", so those with the same number are taken as one frame of one run; --group-by tells runs apart");
        }
        if (firstLineWithCells > 1 && others.width() > 0) {
            remarks.add("to save memory, its variables and other columns are kept only from "
                    + table.placeOf((int) firstLineWithCells) + " on");
        }
        return new GatheredLog(
                List.copyOf(sets.values()),
                cuts.column() < 0 && cuts.opening() == null
                        ? EvaluationCounts.Basis.ROWS
                        : EvaluationCounts.Basis.GENERATIONS,
                rows.terms(),
                others.columns(),
                remarks);
    }

    private LoggedSet set(List<String> key) {
        LoggedSet set = sets.get(key);
        if (set == null) {
            set = new LoggedSet(rows.nameOf(key, sets.size()), earlier.apply(sets.size()));
            sets.put(key, set);
        }
        return set;
    }

    /** A frame that a comment opens counts even if no row follows. */
    private void comment(String text) {
        cuts.openedBy(text).ifPresent(number -> {
            if (!rows.roles().groups().isEmpty()) {
                throw table.refusal(
                        "its comments open the frames, so no column can tell its sets apart; give --group-by none");
            }
            restarts += current != null && current.current().orElseThrow().number >= number ? 1 : 0;
            current = set(List.of(String.valueOf(restarts)));
            LoggedSet.Draft frame = begin(current, number);
            if (cuts.numbersAreEvaluations()) {
                frame.count(number);
            }
            closed = false;
        });
    }

    private LoggedSet.Draft begin(LoggedSet set, double number) {
        LoggedSet.Draft frame = set.frame(number);
        if (set.size() > LogChoice.MOST_FRAMES || sets.size() > LogChoice.MOST_FRAMES) {
            throw table.refusal(GatheredLog.tooManyFrames());
        }
        return frame;
    }

    private boolean add(NumberTable.Row row) {
        LoggedSet set = cuts.opening() != null ? Objects.requireNonNull(current) : set(rows.setOf(row, parting()));
        double[] point = rows.pointOf(row);
        double number = numberOf(row, set, point != null);
        if (Double.isNaN(number)) {
            return false;
        }
        current = set;
        closed = false;
        LoggedSet.Draft frame = begin(set, number);
        frame.rows++;
        if (cuts.evaluationsColumn() >= 0) {
            frame.count(CellNumbers.parse(row.text(cuts.evaluationsColumn())).orElse(Double.NaN));
        }
        if (point == null) {
            return false;
        }
        if (!frame.add(FrontFile.Part.pointAt(
                row.line(), point, row.line() >= firstLineWithCells ? others.read(row) : OtherCells.NONE))) {
            throw new BadInputException(
                    table.file() + ", " + table.placeOf(row.line()) + ": " + GatheredLog.tooManyPoints());
        }
        if (++points > Accumulation.MOST_POINTS && log.accumulates()) {
            throw table.refusal(GatheredLog.tooManyToAccumulate());
        }
        return true;
    }

    /** A log's gaps lie between its frames, and a script may write the header again with each, so only columns part its sets. */
    private ColumnRoles.Parting parting() {
        return rows.choice().groups().equals(List.of(ColumnChoice.BLANK_LINES))
                ? ColumnRoles.Parting.BLANK_LINES
                : ColumnRoles.Parting.NOTHING;
    }

    /** NaN for a row that is left out and has none, as a trial that is still running may. */
    private double numberOf(NumberTable.Row row, LoggedSet set, boolean counts) {
        if (cuts.column() >= 0) {
            return counts
                    ? table.number(row, cuts.column())
                    : CellNumbers.parse(row.text(cuts.column())).orElse(Double.NaN);
        }
        return set.current()
                .map(frame -> {
                    boolean isOver = log.frameSize() > 0
                            ? frame.rows == log.frameSize()
                            : cuts.opening() == null && ColumnRoles.Parting.BLANK_LINES.partsAt(row.gap());
                    return frame.number + (isOver ? 1 : 0);
                })
                .orElse(1.0);
    }

    /** A frame that is still being written would show as a sudden loss of quality. */
    private void dropUnfinished() {
        for (LoggedSet set : sets.values()) {
            boolean isNewest = set.equals(current);
            int last = set.current().map(frame -> frame.rows).orElse(0);
            boolean unfinished;
            if (log.frameSize() > 0) {
                unfinished = last < log.frameSize();
            } else if (cuts.column() < 0) {
                unfinished = isNewest
                        && !closed
                        && (cuts.numbersAreEvaluations() || last == 0 || table.endsMidLine() || set.endsShort());
            } else {
                unfinished = set.endsShort() || (isNewest && table.endsMidLine() && !set.endsFull());
            }
            if (unfinished) {
                set.dropLast();
            }
        }
    }
}
