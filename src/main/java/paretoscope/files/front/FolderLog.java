package paretoscope.files.front;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Numbers;
import paretoscope.core.Terms;
import paretoscope.files.table.NumberTable;
import paretoscope.files.table.TableSize;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.FrontFile;
import paretoscope.preset.LogChoice;
import paretoscope.run.Accumulation;
import paretoscope.run.RecordedFrames;

/** Gathers the frames of a log that has a file for each. Its lines are counted on from one file to the next. */
final class FolderLog {
    private final ColumnChoice choice;
    private final LoggedSet set;
    private final NumberedFiles files;
    private final boolean hasVariableFiles;
    private final List<String> remarks = new ArrayList<>();
    private @Nullable Terms terms;
    private @Nullable OtherCells others;
    private long linesBefore;
    private long points;
    private long leftOut;

    private FolderLog(Path path, ColumnChoice choice, @Nullable Terms wanted, List<RecordedFrames.Entry> earlier) {
        this.choice = choice.withLog(LogChoice.NONE);
        terms = wanted;
        set = new LoggedSet("", earlier);
        files = NumberedFiles.of(path);
        if (files.byNumber().size() > LogChoice.MOST_FRAMES) {
            throw new BadInputException(path + ": " + GatheredLog.tooManyFrames());
        }
        hasVariableFiles = NumberedFiles.variablesOf(
                        files.byNumber().firstEntry().getValue())
                .filter(Files::isRegularFile)
                .isPresent();
    }

    /** @param growing whether the last file is left out if it is half written */
    static GatheredLog read(
            Path path,
            ColumnChoice choice,
            @Nullable Terms wanted,
            boolean growing,
            List<RecordedFrames.Entry> earlier,
            DoubleConsumer progress) {
        return new FolderLog(path, choice, wanted, earlier).gather(path, choice.log(), growing, progress);
    }

    private GatheredLog gather(Path path, LogChoice log, boolean growing, DoubleConsumer progress) {
        int count = files.byNumber().size();
        files.byNumber().forEach((number, file) -> {
            boolean mayBeHalf = growing && count > 1 && set.size() == count - 1;
            LoggedSet.Draft frame = set.frame(number);
            try {
                if (!read(file, frame, count - set.size(), mayBeHalf) || (mayBeHalf && set.endsShort())) {
                    set.dropLast();
                }
            } catch (BadInputException e) {
                if (!mayBeHalf) {
                    throw e;
                }
                set.dropLast();
            }
            points += frame.points.size();
            TableSize.requireRoom(
                    path,
                    points * count / set.size(),
                    TableLog.BYTES_PER_POINT
                            + Double.BYTES
                                    * Objects.requireNonNull(terms).objectives().size());
            if (points > Accumulation.MOST_POINTS && log.accumulates()) {
                throw new BadInputException(path + ": " + GatheredLog.tooManyToAccumulate());
            }
            progress.accept((double) set.size() / count);
        });
        if (leftOut > 0) {
            remarks.add(
                    Numbers.counted(leftOut, "row") + " left out as infeasible, unfinished or without a finite value");
        }
        boolean isJMetals =
                NumberedFiles.isObjectives(files.byNumber().firstEntry().getValue())
                        && files.byNumber().firstKey() == 0;
        return new GatheredLog(
                List.of(set),
                isJMetals ? EvaluationCounts.Basis.LATER_GENERATIONS : EvaluationCounts.Basis.GENERATIONS,
                Objects.requireNonNull(terms),
                others == null ? List.of() : others.columns(),
                remarks);
    }

    /** Returns whether the file and its variables were whole. */
    private boolean read(Path file, LoggedSet.Draft frame, int filesLeft, boolean mayBeHalf) {
        boolean isFirst = set.size() == 1;
        return PointRows.read(file, choice, terms, mayBeHalf, share -> {}, rows -> {
            if (isFirst) {
                terms = rows.terms();
                remarks.addAll(rows.assumptions());
                others = hasVariableFiles ? null : OtherCells.of(rows, Long.MAX_VALUE, List.of());
            }
            List<NumberTable.Row> all = rowsOf(rows.table());
            List<NumberTable.Row> cells = hasVariableFiles ? variablesOf(file, all.size(), mayBeHalf) : all;
            OtherCells reader = Objects.requireNonNull(others);
            boolean keepsCells = (filesLeft + 1L) * all.size() * reader.width() <= OtherCells.MOST_KEPT;
            for (int i = 0; i < all.size(); i++) {
                double[] point = rows.pointOf(all.get(i));
                if (point == null) {
                    leftOut++;
                } else {
                    frame.add(FrontFile.Part.pointAt(
                            linesBefore + all.get(i).line(),
                            point,
                            keepsCells ? reader.read(cells.get(i)) : OtherCells.NONE));
                }
            }
            frame.rows = all.size();
            linesBefore += all.get(all.size() - 1).line();
            return !rows.table().endsMidLine();
        });
    }

    private List<NumberTable.Row> variablesOf(Path file, int rows, boolean mayBeHalf) {
        return NumberTable.read(
                NumberedFiles.variablesOf(file).orElseThrow(), "", List.of(), mayBeHalf, share -> {}, table -> {
                    others = others == null ? OtherCells.ofVariables(table) : others;
                    List<NumberTable.Row> all = rowsOf(table);
                    if (all.size() != rows) {
                        throw table.refusal("has " + Numbers.counted(all.size(), "row") + ", but " + file.getFileName()
                                + " has " + Numbers.grouped(rows));
                    }
                    return all;
                });
    }

    private static List<NumberTable.Row> rowsOf(NumberTable table) {
        List<NumberTable.Row> all = new ArrayList<>();
        table.forEachRow(0, row -> {
            if (all.size() == LogChoice.MOST_POINTS_IN_A_FRAME) {
                throw table.refusal(GatheredLog.tooManyPoints());
            }
            return all.add(row);
        });
        return all;
    }
}
