package paretoscope.web;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.film.frame.Screen;
import paretoscope.film.frame.Tableau;
import paretoscope.film.story.CameraMove;
import paretoscope.film.story.Moments;
import paretoscope.film.story.Shot;
import paretoscope.preset.Scene;
import paretoscope.preset.ViewId;
import paretoscope.timeline.Exploration;
import paretoscope.view.demo.PlacedView;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;
import paretoscope.web.host.Host;

/** The page's canvas, at one size and in one theme. */
final class Easel {
    /** So long that axes arrive at once. */
    private static final double AGES = 60;

    private final Host host;
    private final Rect whole;
    private final double density;
    private final Theme theme;

    /** Whether the student has asked for less motion. */
    private final boolean calm;

    private final Screen screen;
    private final Moments moments = new Moments();
    private @Nullable Tableau shown;
    private @Nullable Looking lookedAt;
    private List<String> alternatives = List.of();

    /** The titles of the plots of a lone, narrow view, by their names. Only drawing it finds them. */
    private Map<String, String> plots = Map.of();

    /** Whether the picture was drawn before the student's chosen plot could be found. */
    private boolean missesChoice;

    private double arrived = 1;
    private boolean paintedOver;

    Easel(Host host, Rect whole, double density, Theme theme, boolean calm) {
        this.host = host;
        this.whole = whole;
        this.density = density;
        this.theme = theme;
        this.calm = calm;
        screen = new Screen(whole, density);
    }

    /** For another lesson. */
    void clear() {
        screen.startOver();
        shown = null;
    }

    /** The next picture is drawn afresh, since its runs know more than they did. */
    void refresh() {
        moments.forget();
    }

    /**
     * @param step the seconds since the last picture
     * @param glides whether another scene comes in as it would in a film
     */
    Tableau paint(Sitting sitting, double step, boolean glides) {
        Tableau told = tableauOf(sitting);
        int chosen = sitting.looking().alternative;
        ViewId first = told.views().get(0);
        sitting.looking().trim = chosen == 0 || chosen > plots.size()
                ? null
                : told.viewpoint()
                        .trim()
                        .showingOnly(first, List.copyOf(plots.keySet()).get(chosen - 1));
        Tableau now = sitting.looking().over(told);
        if (!sitting.looking().equals(lookedAt)) {
            lookedAt = sitting.looking();
            screen.cutTo(now);
            arrived = calm || !glides ? 1 : 0;
        }
        arrived += step / CameraMove.arrivalSeconds(now.scene());
        Seating seating = Seating.of(now, whole, chosen);
        if (paintedOver || now.shot().demo() != null) {
            screen.wipe();
        }
        host.draw(
                whole.width(),
                whole.height(),
                density,
                theme,
                pen -> pen.transformed(0, 0, 1 / density, 0, () -> {
                    screen.paint(pen, now, seating.panels(), arrived, calm ? AGES : step);
                    screen.paintOver(pen);
                }));
        paintedOver = now.shot().demo() != null;
        PlacedView lone = screen.placed().get(first);
        boolean divisible = Seating.isNarrow(whole)
                && seating.alternatives().isEmpty()
                && told.viewpoint().trim().onlyIn(first).isEmpty();
        Map<String, String> known = plots;
        plots = divisible && lone != null && lone.picks().subplots().size() > 1
                ? lone.picks().subplots()
                : Map.of();
        missesChoice = chosen > 0 && !plots.keySet().equals(known.keySet());
        alternatives = plots.isEmpty()
                ? seating.alternatives()
                : Stream.concat(Stream.of(Seating.ALL), plots.values().stream()).toList();
        shown = now;
        return now;
    }

    private Tableau tableauOf(Sitting sitting) {
        Exploration runs = sitting.experiment().exploration();
        Shot shot = sitting.shot();
        if (runs.reached() < shot.generation()) {
            shot = onTheWay(shot, runs.reached());
        } else if (calm && shot.scene().action() instanceof Scene.Play) {
            shot = new Shot(shot.scene(), shot.seconds(), 1, shot.generation(), shot.generation(), 1, shot.demo());
        }
        Tableau told = Tableau.of(shot, moments.of(shot, runs), sitting.lesson().viewpoint());
        Looking looking = sitting.looking();
        if (looking.asksWhy) {
            Steps.deciding(told, looking.selected).ifPresent(step -> looking.step = step);
            looking.asksWhy = false;
        }
        return told;
    }

    /** The runs as far as they have got, without what the scene says of a later generation. */
    private static Shot onTheWay(Shot wanted, int reached) {
        Scene scene = wanted.scene().withAnnotations(List.of()).withHighlights(List.of());
        return new Shot(
                scene.action() instanceof Scene.Explain
                        ? scene.withAction(new Scene.Play(reached, reached)).withViews(List.of(ViewId.FRONT))
                        : scene,
                wanted.seconds(),
                wanted.share(),
                reached,
                reached,
                1,
                null);
    }

    /** Null before a lesson's first picture. */
    @Nullable
    Tableau shown() {
        return shown;
    }

    /** Whether the picture is that of the student's scene, and not yet another's. */
    boolean shows(Sitting sitting) {
        return shown != null && sitting.looking().equals(lookedAt);
    }

    Map<ViewId, PlacedView> placed() {
        return screen.placed();
    }

    List<String> alternatives() {
        return alternatives;
    }

    boolean isSettled() {
        return screen.isSettled() && !missesChoice;
    }
}
