package paretoscope.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.film.frame.Tableau;
import paretoscope.preset.Framing;
import paretoscope.preset.Sandbox;
import paretoscope.preset.Trim;
import paretoscope.view.draw.Camera;
import paretoscope.view.model.Mark;
import paretoscope.view.model.ViewSelection;
import paretoscope.view.model.Viewpoint;
import paretoscope.view.sandbox.Placing;

/** Where a student looks at one scene in another way than it was written. Whatever is null goes with the scene. */
final class Looking {
    private final Map<String, List<Double>> choices = new HashMap<>();
    private @Nullable Camera camera;
    private @Nullable Map<String, Viewpoint.Zoom> zooms;

    @Nullable
    Sandbox sandbox;

    @Nullable
    Trim trim;

    @Nullable
    Integer generation;

    @Nullable
    Integer step;

    @Nullable
    Mark hovered;

    @Nullable
    Mark selected;

    /** Whether the explanation is yet to go to the step that decided about the selected solution. */
    boolean asksWhy;

    /** Which of the {@linkplain Seating#alternatives ways to fill a small canvas} is wanted. */
    int alternative;

    Tableau over(Tableau told) {
        ViewSelection own = told.selection();
        return new Tableau(
                told.shot(),
                told.moment(),
                new ViewSelection(
                        own.focus(),
                        over(own.viewpoint()),
                        hovered,
                        selected,
                        step == null ? own.step() : step,
                        own.highlights(),
                        own.cue()),
                told.views());
    }

    Viewpoint over(Viewpoint told) {
        Viewpoint seen = camera == null ? told : told.withCamera(camera);
        seen = zooms == null ? seen : seen.withZooms(zooms);
        seen = sandbox == null ? seen : seen.withSandbox(sandbox);
        seen = trim == null ? seen : seen.withTrim(trim);
        for (Map.Entry<String, List<Double>> choice : choices.entrySet()) {
            seen = seen.withChoice(choice.getKey(), choice.getValue());
        }
        return seen.withWordsApart();
    }

    /** Takes over what a gesture has changed, and leaves the rest to the scene. */
    void take(Viewpoint before, Viewpoint after) {
        camera = after.camera().equals(before.camera()) ? camera : after.camera();
        zooms = after.zooms().equals(before.zooms()) ? zooms : after.zooms();
        Stream.concat(before.choices().keySet().stream(), after.choices().keySet().stream())
                .filter(name -> !after.choice(name).equals(before.choice(name)))
                .forEach(name -> choices.put(name, after.choice(name)));
    }

    void place(Placing placing) {
        sandbox = placing.sandbox();
        choices.put(Placing.CHOICE, placing.choice());
    }

    /** The hypervolume's. Empty once it has been put back where the indicators have it. */
    @Nullable
    List<Double> referencePoint() {
        return choices.get(Framing.REFERENCE_POINT);
    }

    boolean hasMoved() {
        return camera != null || zooms != null;
    }

    void recentre() {
        camera = null;
        zooms = null;
    }

    /** Time is the scene's again. */
    void followScene() {
        generation = null;
        step = null;
        selected = null;
    }
}
