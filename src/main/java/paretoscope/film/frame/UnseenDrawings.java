package paretoscope.film.frame;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.film.story.Shot;
import paretoscope.film.story.Storyboard;
import paretoscope.preset.Annotation;
import paretoscope.preset.Place;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.view.demo.PlacedView;
import paretoscope.view.model.Cue;

/** The drawings whose time has come in some frame, and that no frame has shown. */
public final class UnseenDrawings {
    private static final int MOST_NAMED = 10;

    private record InScene(int scene, Annotation drawing) {}

    private final Storyboard storyboard;
    private final Set<InScene> due = new LinkedHashSet<>();
    private final Set<InScene> seen = new HashSet<>();

    public UnseenDrawings(Storyboard storyboard) {
        this.storyboard = storyboard;
    }

    /** The views are those of the frame at that time. */
    public void note(double seconds, Collection<PlacedView> views) {
        int index = storyboard.sceneAt(seconds);
        // A question's pause and reveal only repeat the drawings of its scene.
        if (index >= 0 && !storyboard.asked().containsKey(index)) {
            Cue.of(storyboard.scenes().get(index), seconds - storyboard.startOf(index))
                    .drawings()
                    .forEach(drawn -> due.add(new InScene(index, drawn.annotation())));
            views.stream()
                    .flatMap(view -> view.picks().drawings().stream())
                    .forEach(drawn -> seen.add(new InScene(index, drawn.annotation())));
        }
    }

    public boolean hasSeen(int scene, Annotation drawing) {
        return seen.contains(new InScene(scene, drawing));
    }

    public List<String> warnings(Setup setup) {
        List<InScene> unseen = due.stream().filter(each -> !seen.contains(each)).toList();
        return Stream.concat(
                        unseen.stream().limit(MOST_NAMED).map(each -> warning(each, setup)),
                        unseen.size() > MOST_NAMED
                                ? Stream.of("nor does any frame show "
                                        + Numbers.counted(unseen.size() - MOST_NAMED, "other drawing"))
                                : Stream.of())
                .toList();
    }

    private String warning(InScene unseen, Setup setup) {
        Scene scene = storyboard.scenes().get(unseen.scene());
        Annotation drawing = unseen.drawing();
        return "scene " + storyboard.numberOf(unseen.scene()) + ": no frame shows drawing "
                + (scene.annotations().indexOf(drawing) + 1) + ", the "
                + drawing.kind().id()
                + (drawing.label().isBlank() ? "" : " " + Names.quote(drawing.label())) + ", since "
                + causeOf(drawing, scene, setup);
    }

    private static String causeOf(Annotation drawing, Scene scene, Setup setup) {
        if (scene.demo() == null && !Shot.viewsOf(scene, scene.staged(setup)).contains(drawing.view())) {
            return "the scene lacks its view, " + Names.quote(drawing.view().id());
        }
        return drawing.places().stream().anyMatch(Place.OnSolution.class::isInstance)
                ? "its solution is not on show at that time"
                : "it lies off the axes, or on a plot that is not on show";
    }
}
