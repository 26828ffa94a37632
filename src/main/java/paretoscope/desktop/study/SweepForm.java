package paretoscope.desktop.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.geometry.HPos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import paretoscope.algorithm.Dimensions;
import paretoscope.api.Parameter;
import paretoscope.core.Numbers;
import paretoscope.core.PortableMath;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.preset.Preset;
import paretoscope.study.plan.Entrant;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.PlanText;
import paretoscope.study.plan.StudyInstance;

/** Chooses a parameter of one of a plan's runs, or the population or the budget, and the values to try. */
final class SweepForm extends GridPane {
    private record Target(String name, OptionalInt runTable, String key, String suggestion) {}

    /** The name of what is chosen outlives the form, for the next one. */
    SweepForm(PlanDraft draft, Plan plan, StringProperty chosen, Runnable close) {
        super(12, 7);
        List<Target> targets = targets(plan);
        ComboBox<String> choice = Controls.described(
                new ComboBox<>(FXCollections.observableArrayList(
                        targets.stream().map(Target::name).toList())),
                "sweep-parameter",
                "What to sweep");
        choice.setPrefWidth(340);
        TextField values =
                Controls.described(new TextField(), "sweep-values", "The values to try, with spaces between them");
        choice.getSelectionModel().select(Math.max(0, choice.getItems().indexOf(chosen.get())));
        choice.valueProperty().subscribe(chosen::set);
        choice.getSelectionModel()
                .selectedIndexProperty()
                .subscribe(index -> values.setText(targets.get(index.intValue()).suggestion()));
        ErrorLabel error = new ErrorLabel("sweep-error");
        error.setMaxWidth(340);
        Button apply = Controls.described(new Button("Sweep"), "sweep-apply", "Write the sweep into the plan");
        apply.setDefaultButton(true);
        apply.setOnAction(event -> {
            Target target = targets.get(choice.getSelectionModel().getSelectedIndex());
            String typed = values.getText();
            draft.tryEdit(text -> PlanText.withSweep(text, target.runTable(), target.key(), typed), refusal -> {
                error.show(refusal);
                if (refusal.isEmpty()) {
                    close.run();
                }
            });
        });
        addRow(0, new Label("Parameter"), choice);
        addRow(1, new Label("Values"), values);
        add(error, 1, 2);
        add(apply, 1, 3);
        setHalignment(apply, HPos.RIGHT);
    }

    private static List<Target> targets(Plan plan) {
        StudyInstance instance = plan.instances().get(0);
        Preset preset = instance.presets().get(0);
        Dimensions sizes = new Dimensions(instance.objectives(), instance.variables(), preset.population());
        List<Target> targets = new ArrayList<>();
        Set<Integer> tables = new HashSet<>();
        for (Entrant entrant : plan.entrants()) {
            if (tables.add(entrant.point().table())) {
                entrant.algorithm()
                        .parameters(sizes)
                        .forEach(parameter -> targets.add(new Target(
                                entrant.family() + ": " + parameter.key(),
                                OptionalInt.of(entrant.point().table()),
                                parameter.key(),
                                suggestion(parameter))));
            }
        }
        Map.of(
                        "population",
                        (long) preset.population(),
                        preset.budget().key(),
                        preset.budget().amount())
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(size -> targets.add(new Target(
                        "All runs: " + size.getKey(),
                        OptionalInt.empty(),
                        size.getKey(),
                        size.getValue() / 2 + " " + size.getValue() + " " + 2 * size.getValue())));
        return targets;
    }

    /** Every choice, or half and twice the default beside it, as far as the range allows. */
    private static String suggestion(Parameter parameter) {
        if (!(parameter.defaultValue() instanceof Number usual)) {
            return String.join(" ", parameter.choices());
        }
        return DoubleStream.of(0.5, 1, 2)
                .map(factor ->
                        PortableMath.clamp(factor * usual.doubleValue(), parameter.minimum(), parameter.maximum()))
                .mapToObj(value -> parameter.kind() == Parameter.Kind.INTEGER
                        ? Numbers.plain(Math.rint(value))
                        : Numbers.rounded(value, 3))
                .distinct()
                .collect(Collectors.joining(" "));
    }
}
