package paretoscope.film.frame;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import paretoscope.core.PortableMath;
import paretoscope.evidence.BatchStatus;
import paretoscope.evidence.Findings;
import paretoscope.film.story.Asked;
import paretoscope.film.story.CameraMove;
import paretoscope.film.story.Moments;
import paretoscope.film.story.SceneRuns;
import paretoscope.film.story.Shot;
import paretoscope.film.story.Storyboard;
import paretoscope.preset.Scene;
import paretoscope.preset.ViewId;
import paretoscope.timeline.Exploration;
import paretoscope.view.demo.PlacedView;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Viewpoint;
import paretoscope.view.text.Prose;

/** Composes a film's frames and paints them. Time comes from the caller alone, so a slow machine gives the same. */
public final class Composer {
    private static final double CARD_FADE_SECONDS = 0.3;

    /** In place of a scene's index, where the surface has the title card or nothing to go on from. */
    private static final int CARD = -1;

    private static final int NOTHING = -2;

    private final SceneRuns runs;
    private final Storyboard storyboard;
    private final Viewpoint base;
    private final boolean burnsCaptions;
    private final Page page;
    private final Screen screen;
    private final Moments moments = new Moments();
    private final Set<String> warnings = new LinkedHashSet<>();
    private Consumer<BatchStatus> seedListener;
    private int scene = NOTHING;

    private @Nullable Caption caption;

    private boolean cardWasShown;

    /** The viewpoint is for scenes with none of their own, and the size is in pixels. */
    public Composer(
            SceneRuns runs, Storyboard storyboard, Viewpoint base, boolean burnsCaptions, int width, int height) {
        this.runs = runs;
        this.storyboard = storyboard;
        this.base = base;
        this.burnsCaptions = burnsCaptions;
        seedListener = status -> runs.report(status.done(), status.total());
        page = Page.of(width, height);
        screen = new Screen(page);
    }

    public void setSeedListener(Consumer<BatchStatus> listener) {
        seedListener = listener;
    }

    /** Of what the seeds' views leave out. */
    public Set<String> warnings() {
        return warnings;
    }

    /** Runs the seeds that a scene shows, unless they are at hand. */
    public void completeSeeds(Scene shown) {
        Exploration exploration = runs.upTo(shown, 0);
        warnings.addAll(Findings.complete(
                exploration,
                Shot.of(shown, 0, 1)
                        .viewpoint(base)
                        .evidenceOr(exploration.setup().preset().layout()),
                shown.run(),
                Shot.viewsOf(shown, exploration.setup()),
                seedListener));
    }

    /** The next frame will follow from none. */
    public void startOver() {
        scene = NOTHING;

        cardWasShown = false;
        screen.startOver();
    }

    /** Brings the surface, which holds the frame of so many seconds earlier, up to a time. */
    public void paint(Pen pen, double time, double step) {
        int current = storyboard.sceneAt(time);
        if (current < 0) {
            paintCard(pen, (storyboard.titleSeconds() - time) / CARD_FADE_SECONDS);
            return;
        }
        Scene shown = storyboard.scenes().get(current);
        double elapsed = time - storyboard.startOf(current);
        Tableau now = tableauOf(shown, elapsed, current != scene);
        if (current != scene) {
            caption = null;
            screen.cutTo(now);
        }

        scene = current;

        Composition steady =
                Composition.of(page, now, Heading.of(now, storyboard.chapterOf(current)), captionOf(now, pen));

        double share = (elapsed + step) / CameraMove.arrivalSeconds(shown);
        if (cardWasShown && current == 0 && share < 1) {
            screen.paintAppearing(pen, now, steady, share, step);
        } else {
            screen.paint(pen, now, steady, share, step);
        }
    }

    /** What lies over the finished frame, and must not stay on the surface. */
    public void paintOver(Pen pen) {
        screen.paintOver(pen);
    }

    /** Where the views of the last frame are. */
    public Map<ViewId, PlacedView> placed() {
        return screen.placed();
    }

    private void paintCard(Pen pen, double opacity) {
        if (scene != CARD || opacity < 1) {
            Rect all = page.pixels(page.whole());
            pen.fillRoughly(all, pen.theme().paper());
            pen.transformed(
                    0,
                    0,
                    page.scale(),
                    0,
                    () -> new TitleCard(runs.setup(), storyboard.scenes()).draw(pen, page.whole()));
            pen.fillRoughly(all, Theme.translucent(pen.theme().backdrop(), 1 - PortableMath.eased(opacity)));
        }
        startOver();
        scene = CARD;
        cardWasShown = true;
    }

    private Tableau tableauOf(Scene whole, double elapsed, boolean begins) {
        Shot shot = runs.shotOf(whole, elapsed);
        Scene shown = shot.scene();
        Exploration exploration =
                runs.upTo(shown, Math.max(shot.generation(), shown.action().lastGeneration()));
        if (begins) {
            moments.forget();
        }
        Tableau now = Tableau.of(shot, moments.of(shot, exploration), base);
        Tableau before = screen.tableau();
        // A long film may have pushed its first scenes' seeds out of the cache.
        if (begins
                || before == null
                || !before.moment().exploration().equals(exploration)
                || !before.evidence().equals(now.evidence())
                || !before.views().equals(now.views())) {
            completeSeeds(shown);
        }
        return now;
    }

    /** A scene's own caption is laid out once, so that its live values cannot make the views jump. */
    private Caption captionOf(Tableau now, Pen pen) {
        Scene shown = now.scene();
        Caption laidOut = caption;
        Asked asked = storyboard.asked().get(scene);
        if (asked != null) {
            QuestionCard card = laidOut == null ? null : laidOut.card();
            laidOut = Caption.of(card == null ? QuestionCard.of(asked, now, page, pen) : card.at(now), pen);
        } else if (laidOut == null || !burnsCaptions || shown.caption().isBlank()) {
            laidOut = Caption.of(now, burnsCaptions, page, pen);
        } else if (shown.markdown()) {
            laidOut = laidOut.saying(Prose.of(shown.caption(), true, now.moment(), shown.run()));
        }
        caption = laidOut;
        return laidOut;
    }
}
