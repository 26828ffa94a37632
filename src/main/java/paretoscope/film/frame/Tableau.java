package paretoscope.film.frame;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import paretoscope.film.story.Shot;
import paretoscope.preset.Evidence;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.view.Views;
import paretoscope.view.model.Cue;
import paretoscope.view.model.Moment;
import paretoscope.view.model.ViewSelection;
import paretoscope.view.model.Viewpoint;

/** All that a scene shows at one instant. */
public record Tableau(Shot shot, Moment moment, ViewSelection selection, List<ViewId> views) {
    /** The viewpoint is for a scene with none of its own. */
    public static Tableau of(Shot shot, Moment moment, Viewpoint base) {
        Scene shown = shot.scene();
        List<ViewId> views = Shot.viewsOf(shown, moment.setup());
        Viewpoint viewpoint = shot.viewpoint(base);
        int step = shown.action() instanceof Scene.Explain
                ? Views.explanationIn(views, moment, shown.run(), viewpoint)
                        .map(shot.cue()::veiled)
                        .map(steps -> shot.step(steps.steps().size()))
                        .orElse(0)
                : 0;
        return new Tableau(
                shot,
                moment,
                new ViewSelection(shown.run(), viewpoint, null, null, step, shown.highlights(), shot.cue()),
                views);
    }

    public Scene scene() {
        return shot.scene();
    }

    public Setup setup() {
        return moment.setup();
    }

    public Viewpoint viewpoint() {
        return selection.viewpoint();
    }

    public Evidence evidence() {
        return viewpoint().evidenceOr(setup().preset().layout());
    }

    /** A slide or a sandbox alone tells of no run. */
    public boolean showsRuns() {
        return views.stream().anyMatch(view -> view != ViewId.SLIDE && view != ViewId.SANDBOX);
    }

    public Tableau seenFrom(Viewpoint other) {
        return with(other, selection.cue());
    }

    /** Whether a view that another scene has shown can stay on screen for this one. */
    boolean carries(ViewId view, Tableau before) {
        return view == ViewId.SLIDE
                ? Objects.equals(scene().slide(), before.scene().slide())
                : setup().hasSameProblemAs(before.setup());
    }

    /** Whether the story goes on with the very points at which another scene has left it. */
    boolean goesOnFrom(Tableau before) {
        return Shot.of(scene(), 0, 1).generation() == before.shot.generation()
                && setup().hasSameTaskAs(before.setup())
                && setup().labels().equals(before.setup().labels())
                && selection.focus() == before.selection.focus()
                && viewpoint().variables().equals(before.viewpoint().variables())
                && viewpoint().arrangementOr(setup().preset().layout().arrangement())
                        == before.viewpoint()
                                .arrangementOr(before.setup().preset().layout().arrangement());
    }

    /** Whether a view has the same plots in both. */
    boolean showsAlike(ViewId view, Tableau other) {
        return viewpoint().trim().onlyIn(view).equals(other.viewpoint().trim().onlyIn(view));
    }

    /** Whether the two have the same layers, legends and seeds around their points. */
    boolean isDressedLike(Tableau other) {
        return viewpoint().trim().hidden().equals(other.viewpoint().trim().hidden())
                && viewpoint()
                        .layersOr(setup().preset().layout())
                        .equals(other.viewpoint()
                                .layersOr(other.setup().preset().layout()))
                && evidence().seeds() == other.evidence().seeds();
    }

    /** With another's drawings under its own, as they fade. */
    Tableau leavingBehind(Tableau before, double opacity) {
        Cue cue = selection.cue();
        Stream<Cue.Drawn> fading = before.selection.cue().drawings().stream()
                .map(drawn -> new Cue.Drawn(drawn.annotation(), drawn.entered(), drawn.opacity() * opacity, false));
        return with(
                viewpoint(),
                cue.withDrawings(Stream.concat(fading, cue.drawings().stream()).toList()));
    }

    private Tableau with(Viewpoint viewpoint, Cue cue) {
        return new Tableau(shot, moment, selection.with(viewpoint, cue), views);
    }
}
