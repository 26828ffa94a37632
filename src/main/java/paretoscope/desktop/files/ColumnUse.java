package paretoscope.desktop.files;

import paretoscope.files.table.Column;

/** What a user can say that a column of a front file is. */
public enum ColumnUse {
    MINIMISE("Minimise"),
    MAXIMISE("Maximise"),
    /** The tool saved the objective's negative, as those do that only minimise. */
    NEGATED("Negated"),
    GROUP("Group by"),
    /** Its numbers cut a log into frames. */
    FRAME("Frames"),
    /** A log's running count of them. */
    EVALUATIONS("Evaluations"),
    /** With the rule that the file gives it. */
    CONSTRAINT("Constraint"),
    AT_MOST_ZERO("Keep if ≤ 0"),
    AT_LEAST_ZERO("Keep if ≥ 0"),
    VARIABLE("Variable"),
    INDEX("Index"),
    IGNORE("Ignore");

    private final String text;

    ColumnUse(String text) {
        this.text = text;
    }

    static ColumnUse of(Column column) {
        return switch (column.role()) {
            case OBJECTIVE -> column.maximised() ? MAXIMISE : MINIMISE;
            case CONSTRAINT -> column.isTested() ? CONSTRAINT : IGNORE;
            case GROUP -> GROUP;
            case VARIABLE -> VARIABLE;
            case INDEX -> INDEX;
            case OTHER, UNKNOWN -> IGNORE;
        };
    }

    boolean isConstraint() {
        return this == CONSTRAINT || this == AT_MOST_ZERO || this == AT_LEAST_ZERO;
    }

    /** Whether the column has no effect on the points. */
    boolean isPassedOver() {
        return this == VARIABLE || this == INDEX || this == IGNORE;
    }

    /** What follows the column's name in a list of constraints. */
    String bound() {
        return this == AT_MOST_ZERO ? "<=0" : this == AT_LEAST_ZERO ? ">=0" : "";
    }

    @Override
    public String toString() {
        return text;
    }
}
