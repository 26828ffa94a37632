package paretoscope.view.mechanism;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import paretoscope.algorithm.gde.EpsilonGrids;
import paretoscope.core.Numbers;
import paretoscope.core.PortableMath;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.mechanism.grids.ScoredGrids;
import paretoscope.view.model.Track;
import paretoscope.view.plot.Drawing;

/**
 * Every grid of a run as a row: its divisions, its occupied boxes and its fitness. Rows too thin for figures keep their
 * shading, and give their figures on hover.
 */
record GridTable(Drawing drawing, Track track, EpsilonGrids grids) {

    private static final double HEADING_HEIGHT = 17;
    private static final double COLUMN_HEADS = 16;
    private static final double THINNEST_LEGIBLE_ROW = 12;
    private static final double TALLEST_ROW = 30;
    private static final double BOXES_WIDTH = 38;
    private static final double FITNESS_WIDTH = 46;
    private static final double BLOCK_GAP = 10;

    private int objectives() {
        return grids.divisions().length;
    }

    private boolean isEvolving() {
        return grids.grids().length > 1;
    }

    private double figuresWidth() {
        return BOXES_WIDTH + (isEvolving() ? FITNESS_WIDTH : 0);
    }

    /** How many blocks of rows, side by side, it takes to give every row room for figures. */
    private int blocksFor(double height) {
        int rows = Math.max(1, (int) ((height - HEADING_HEIGHT - COLUMN_HEADS) / THINNEST_LEGIBLE_ROW));
        return (grids.grids().length + rows - 1) / rows;
    }

    double wantedHeight() {
        return HEADING_HEIGHT + COLUMN_HEADS + Math.max(20, 15.0 * grids.grids().length);
    }

    double wantedWidth(double height) {
        return Math.max(200, blocksFor(height) * (objectives() * 36 + figuresWidth() + BLOCK_GAP) - BLOCK_GAP);
    }

    void draw(Rect area) {
        Pen pen = drawing.pen();
        int count = grids.grids().length;
        String heading = track.label() + ": " + (isEvolving() ? count + " grids" : "its grid");
        pen.text(
                pen.fitted(heading, area.width(), TextStyle.HEADING),
                area.x(),
                area.y() + 6.5,
                Pen.LEFT,
                TextStyle.HEADING,
                pen.theme().ink());
        int blocks = blocksFor(area.height());
        if (area.width() / blocks < objectives() * 22 + figuresWidth()) {
            blocks = 1;
        }
        int rowsPerBlock = (count + blocks - 1) / blocks;
        List<Rect> columns = area.below(HEADING_HEIGHT).columns(blocks, BLOCK_GAP);
        double height = Math.min(TALLEST_ROW, columns.get(0).below(COLUMN_HEADS).height() / rowsPerBlock);
        DoubleSummaryStatistics divisions = Arrays.stream(grids.grids())
                .flatMapToInt(Arrays::stream)
                .mapToDouble(Math::log)
                .summaryStatistics();
        Range shading = new Range(Math.log(1), Math.max(Math.log(100), divisions.getMax()));
        columns.forEach(this::drawColumnHeads);
        for (int grid = 0; grid < count; grid++) {
            drawRow(rowOf(grid, columns, rowsPerBlock, height), grid, shading);
        }
        if (isEvolving()) {
            Rect best = rowOf(grids.best(), columns, rowsPerBlock, height);
            pen.stroke(best.inset(0, -2, 0, -1), LineStyle.solid(pen.theme().ink(), 1.3));
        }
    }

    private static Rect rowOf(int grid, List<Rect> columns, int rowsPerBlock, double height) {
        return columns.get(grid / rowsPerBlock)
                .below(COLUMN_HEADS + grid % rowsPerBlock * height)
                .top(height);
    }

    private List<Rect> divisionCells(Rect row) {
        return row.left(row.width() - figuresWidth()).columns(objectives(), 1);
    }

    private void drawColumnHeads(Rect block) {
        Pen pen = drawing.pen();
        Colour colour = pen.theme().muted();
        double y = block.y() + 7;
        List<Rect> cells = divisionCells(block);
        int every = (int) Math.ceil(17 / Math.max(1, cells.get(0).width() + 1));
        for (int m = 0; m < cells.size(); m += every) {
            pen.text(Scale.subscripted("d", m), cells.get(m).centreX(), y, Pen.CENTRE, TextStyle.LABEL, colour);
        }
        pen.text("boxes", block.right() - figuresWidth() + BOXES_WIDTH - 1, y, Pen.RIGHT, TextStyle.TICK, colour);
        if (isEvolving()) {
            pen.text("fitness", block.right() - 2, y, Pen.RIGHT, TextStyle.TICK, colour);
        }
    }

    private void drawRow(Rect row, int grid, Range shading) {
        Pen pen = drawing.pen();
        Theme theme = pen.theme();
        boolean legible = row.height() >= THINNEST_LEGIBLE_ROW - 0.01;
        int[] divisions = grids.grids()[grid];
        List<Rect> cells = divisionCells(row.inset(legible ? 0.5 : 0, 0, legible ? 0.5 : 0, 0));
        for (int m = 0; m < cells.size(); m++) {
            Rect cell = cells.get(m);
            double strength = PortableMath.square(shading.share(Math.log(divisions[m])));
            pen.fill(cell, theme.tint(track.colour(theme), 0.06 + (legible ? 0.5 : 0.9) * strength));
            String figure = String.valueOf(divisions[m]);
            if (legible && pen.width(figure, TextStyle.TICK) <= cell.width()) {
                pen.text(figure, cell.centreX(), cell.centreY(), Pen.CENTRE, TextStyle.TICK, theme.ink());
            }
        }
        String fitness = Numbers.plain(grids.fitness(grid)).replace('-', '−');
        double boxesEnd = row.right() - figuresWidth() + BOXES_WIDTH;
        if (legible) {
            pen.text(
                    String.valueOf(grids.occupied()[grid]),
                    boxesEnd - 2,
                    row.centreY(),
                    Pen.RIGHT,
                    TextStyle.TICK,
                    theme.ink());
            pen.text(
                    isEvolving() ? fitness : "",
                    row.right() - 2,
                    row.centreY(),
                    Pen.RIGHT,
                    TextStyle.TICK,
                    theme.ink());
        } else {
            drawBar(row, boxesEnd, (BOXES_WIDTH - 4) * grids.occupied()[grid] / (2.0 * grids.wanted()));
            drawBar(row, row.right(), (FITNESS_WIDTH - 4) * Math.sqrt(-grids.fitness(grid) / (grids.wanted() + 0.5)));
        }
        drawing.picks().addNote(row, x -> ScoredGrids.noteOn(grids, grid));
    }

    private void drawBar(Rect row, double end, double length) {
        drawing.pen()
                .fill(
                        new Rect(end - length, row.y(), length, row.height() * 0.9),
                        drawing.theme().axis());
    }
}
