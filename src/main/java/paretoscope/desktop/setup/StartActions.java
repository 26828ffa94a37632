package paretoscope.desktop.setup;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.KnownDesigns;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.core.Solution;
import paretoscope.desktop.controls.Confirmations;
import paretoscope.desktop.files.Opener;
import paretoscope.desktop.model.Editor;
import paretoscope.desktop.model.Playback;
import paretoscope.desktop.model.PlotState;
import paretoscope.desktop.plots.Painter;
import paretoscope.preset.Branch;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.timeline.PaidRuns;
import paretoscope.view.model.Design;
import paretoscope.view.model.Mark;
import paretoscope.workspace.DesignFiles;

/** Where the runs start and where they end: known designs, and a further budget. */
public record StartActions(
        Editor editor,
        Playback playback,
        PlotState plots,
        ReadOnlyObjectProperty<Painter.@Nullable Result> shown,
        Opener opener,
        Confirmations confirmations) {
    public void fromFile() {
        Preset preset = editor.preset();
        opener.dialogs()
                .chooseToOpen(opener.files().file().get())
                .ifPresent(file -> startFrom(() -> DesignFiles.read(
                        preset.catalogue(), file, "", preset.problem().create(), opener.consent())));
    }

    /** The members of the run in focus, as they are on show. */
    public void fromGeneration() {
        Painter.Result picture = shown.get();
        if (picture != null && picture.order().exploration().setup().hasRuns()) {
            Painter.Order order = picture.order();
            startFrom(() -> designsOf(order
                    .exploration()
                    .timelines()
                    .get(Math.min(
                            order.selection().focus(),
                            order.exploration().timelines().size() - 1))
                    .frameAt(order.generation())
                    .population()
                    .members()
                    .stream()));
        }
    }

    /** The selected rows of the table of designs or, with none, all that it lists. */
    public void fromRows() {
        Painter.Result picture = shown.get();
        Set<Mark.Key> ringed = plots.shortlist().ringed();
        List<Design> listed = picture == null ? List.of() : picture.designs();
        startFrom(() -> designsOf(listed.stream()
                .map(Design::mark)
                .filter(mark -> ringed.isEmpty() || ringed.contains(mark.key()))
                .map(Mark::solution)));
    }

    private static KnownDesigns designsOf(Stream<Solution> solutions) {
        List<double[]> points = solutions
                .filter(each -> !each.hasFailed())
                .map(Solution::variables)
                .toList();
        if (points.isEmpty() || points.stream().anyMatch(point -> point.length == 0)) {
            throw new BadInputException(
                    points.isEmpty()
                            ? "No design is chosen."
                            : "Some of the chosen rows come from a file that does not give their variables.");
        }
        return new KnownDesigns(points, null);
    }

    private void startFrom(Supplier<KnownDesigns> reading) {
        Consumer<String> refuse =
                cause -> opener.dialogs().showError("The runs cannot start from these designs", cause);
        opener.worker()
                .run(
                        reading,
                        known -> {
                            editor.setProblem(
                                            problem -> problem.withInitial(known),
                                            preset -> preset.withBudget(
                                                    preset.budget().inOnePiece()))
                                    .ifPresent(refuse);
                            if (editor.preset().problem().initial().equals(known)) {
                                plots.setChoosing(false);
                                playback.restart();
                                confirmations.say("Starting from "
                                        + known.describe(editor.preset().population()));
                            }
                        },
                        refuse);
    }

    public void goOnForLonger() {
        Setup setup = editor.setup();
        int end = setup.generations();
        String cost = PaidRuns.charges(setup)
                ? " Each takes up to "
                        + Numbers.counted(
                                (long) setup.preset().population()
                                        * (setup.runs().size()
                                                + setup.branches().stream()
                                                        .filter(Branch::compared)
                                                        .count()),
                                "call")
                        + "."
                : "";
        opener.dialogs()
                .askText("How many more generations?" + cost, String.valueOf(Math.max(1, end)))
                .map(String::strip)
                .ifPresent(typed -> {
                    long more = Numbers.parseWhole(typed).orElse(0);
                    Optional<String> refusal = more < 1
                            ? Optional.of("Give a whole number from 1, not " + Names.quote(typed) + ".")
                            : editor.change(preset -> preset.extendedTo(end + more));
                    refusal.ifPresent(cause -> opener.dialogs().showError("The runs cannot go on", cause));
                    if (editor.setup().generations() > end
                            && !playback.playing().get()) {
                        playback.toggle();
                    }
                });
    }
}
