package paretoscope.desktop.setup;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.preset.Preset;
import paretoscope.problem.Definition;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.run.Budget;

/** One call of the program in the problem editor, what came of it, and what a new program's runs would cost. */
final class ProgramTrial extends VBox {
    /** A program is slower than formulas, so its runs start out small. */
    private static final int USUAL_POPULATION = 20;

    private static final int USUAL_GENERATIONS = 24;
    private static final int MOST_CONSTRAINTS_SHOWN = 12;

    private final Button button;
    private final Label report = Controls.paragraph("", 0);
    private final TextField population = field("population", "The population size, N", USUAL_POPULATION);
    private final TextField generations =
            field("generations", "Generations of N calls, after the initial population", USUAL_GENERATIONS);
    private final Label cost = Controls.label("", "field-title");
    private final HBox budget =
            Controls.row(new Label("Population"), population, new Label("Generations"), generations, cost);
    private final StoppableJob calling = new StoppableJob("trial");
    private double secondsPerCall;

    ProgramTrial(Runnable onAsked) {
        super(6);
        button = Controls.smallButton(
                "try-program",
                "",
                "Send the program one line, with the values under “try at”, and show its answer",
                () -> {
                    if (calling.isUnderWay()) {
                        reset();
                    } else {
                        onAsked.run();
                    }
                });
        report.setId("trial-report");
        cost.setId("program-cost");
        Stream.of(population, generations).forEach(field -> field.textProperty().subscribe(text -> showCost()));
        getChildren().addAll(Controls.row(button, Controls.grown(report)), budget);
        // The sheet has closed.
        sceneProperty().subscribe(scene -> reset());
    }

    private static TextField field(String key, String meaning, int usual) {
        TextField field = Controls.described(new TextField(String.valueOf(usual)), "program-" + key, meaning);
        field.getStyleClass().add("value-field");
        field.setPrefWidth(70);
        return field;
    }

    /** A program that is on show already has its budget in the sidebar. */
    void offerBudget(boolean offered) {
        Controls.setShown(budget, offered);
    }

    /** Refuses what is no budget. */
    UnaryOperator<Preset> budget() {
        if (!budget.isVisible()) {
            return UnaryOperator.identity();
        }
        int size = population();
        int length = generations();
        return preset -> preset.withPopulation(size).withBudget(Budget.ofGenerations(length));
    }

    private int population() {
        return ProgramFields.count("population", population, 2, Limits.POPULATION);
    }

    private int generations() {
        return ProgramFields.count("generations", generations, 0, Limits.GENERATIONS);
    }

    private void showCost() {
        try {
            long calls = population() * (generations() + 1L);
            cost.setText("up to " + Numbers.counted(calls, "call") + " for each run"
                    + (secondsPerCall > 0
                            ? ", about " + Numbers.rough(Duration.ofSeconds((long) Math.ceil(calls * secondsPerCall)))
                            : ""));
        } catch (BadInputException e) {
            cost.setText(e.getMessage());
        }
    }

    /** Ends a call that is under way, and forgets the last. */
    void reset() {
        end("One call shows whether the program and these lines fit together.", true);
    }

    private void end(String text, boolean fine) {
        calling.stop();
        button.setText("Try it once");
        report.setText(text);
        report.getStyleClass().removeAll("field-title", "field-error");
        report.getStyleClass().add(fine ? "field-title" : "field-error");
    }

    /** The listener gets the objectives. */
    void call(Definition definition, Supplier<ExternalProblem.Trial> trial, Consumer<double[]> onAnswer) {
        end("Waiting for the answer…", true);
        button.setText("Stop");
        calling.start(
                trial, result -> show(definition, result, onAnswer), cause -> end(Names.capitalised(cause), false));
    }

    private void show(Definition definition, ExternalProblem.Trial trial, Consumer<double[]> onAnswer) {
        String start = "For the line “" + Names.shorten(trial.input(), 120) + "”, the program ";
        double[] numbers = trial.numbers();
        if (numbers.length == 0) {
            end(start + trial.remark() + ".", false);
            return;
        }
        int objectives = definition.objectives().size();
        double seconds = trial.taken().toNanos() / 1e9;
        boolean finite = Arrays.stream(numbers).allMatch(Double::isFinite);
        end(
                start + "answered in " + Numbers.rounded(seconds, 2) + " s."
                        + constraintsOf(Arrays.copyOfRange(numbers, objectives, numbers.length))
                        + (finite ? "" : " A number is not finite, so in a run this design would count as failed.")
                        + (trial.remark().isEmpty() ? "" : " It also " + trial.remark() + "."),
                finite);
        secondsPerCall = seconds / Objects.requireNonNull(definition.program()).workers();
        showCost();
        onAnswer.accept(Arrays.copyOf(numbers, objectives));
    }

    private static String constraintsOf(double[] values) {
        return values.length == 0
                ? ""
                : Arrays.stream(values)
                        .limit(MOST_CONSTRAINTS_SHOWN)
                        .mapToObj(value -> Double.isFinite(value)
                                ? Numbers.rounded(value, 4) + (value <= 0 ? " holds" : " is broken")
                                : "not finite")
                        .collect(Collectors.joining(
                                ", ", " Constraints: ", values.length > MOST_CONSTRAINTS_SHOWN ? ", …" : "."));
    }
}
