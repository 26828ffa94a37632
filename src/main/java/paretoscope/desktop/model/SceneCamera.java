package paretoscope.desktop.model;

import javafx.beans.property.ObjectProperty;
import org.jspecify.annotations.Nullable;
import paretoscope.film.story.CameraMove;
import paretoscope.film.story.Shot;
import paretoscope.preset.Framing;
import paretoscope.preset.Scene;
import paretoscope.view.model.Viewpoint;

/** Frames the plots for the scene on show and moves its camera. It gives way to the user, whose own viewpoint it keeps. */
final class SceneCamera {
    private final Editor editor;
    private final ObjectProperty<Viewpoint> viewpoint;

    /** How the user had the plots before a scene framed them in its own way. */
    private @Nullable Viewpoint own;

    /** Where the scene before left the camera, while it is on its way from there. */
    private @Nullable Viewpoint departure;

    /** Where the scene last put the camera. Any difference is the user's doing. */
    private @Nullable Viewpoint placed;

    private boolean userTurns;
    private boolean userZooms;

    SceneCamera(Editor editor, PlotState plots) {
        this.editor = editor;
        viewpoint = plots.viewpoint();
    }

    Viewpoint now() {
        return viewpoint.get();
    }

    /** Another problem resets the plots, so the viewpoint is the one from before the scene was staged. */
    void frame(Scene scene, Viewpoint before) {
        Viewpoint users = own == null ? before : own.withCamera(before.camera());
        boolean abroad = !editor.setup().hasSameProblemAs(editor.document().setup());
        Framing framing = scene.framing();
        own = framing == null && !abroad ? null : users;
        Viewpoint base = abroad ? Viewpoint.DEFAULT.withCamera(users.camera()) : users;
        viewpoint.set((framing == null ? base : base.framed(framing)).withLayers(scene.layers()));
        takeOver();
    }

    /** For a demo's next keyframe, through which the user may go on holding the camera. */
    void frameNext(Scene keyframe, Viewpoint before) {
        noteUser(before);
        boolean turns = userTurns;
        boolean zooms = userZooms;
        frame(keyframe, before);
        userTurns = turns;
        userZooms = zooms;
        if (zooms) {
            viewpoint.set(now().withZooms(before.zooms()));
        }
    }

    /** The plots are as the user had them, unless that was for another problem. */
    void leave(boolean sameProblem) {
        Viewpoint now = now();
        Viewpoint users = own == null || !sameProblem ? now.withZooms(now.zooms()) : own.withCamera(now.camera());
        viewpoint.set(users.withLayers(null));
        own = null;
        departure = null;
    }

    /** With null, there is no way to come. */
    void setOutFrom(@Nullable Viewpoint left) {
        departure = left;
    }

    /** Whatever the user has turned or zoomed goes with the scene again. */
    void takeOver() {
        placed = null;
        userTurns = false;
        userZooms = false;
    }

    private void noteUser(Viewpoint now) {
        if (placed != null) {
            userTurns |= !now.camera().equals(placed.camera());
            userZooms |= !now.zooms().equals(placed.zooms());
        }
    }

    void follow(Shot shot) {
        Viewpoint now = now();
        noteUser(now);
        Viewpoint moved = shot.moved(now.withZooms(now.zooms()));
        double arrived = shot.seconds() / CameraMove.arrivalSeconds(shot.scene());
        moved = departure == null ? moved : CameraMove.arriving(departure, moved, arrived);
        departure = arrived < 1 ? departure : null;
        moved = userTurns ? moved.withCamera(now.camera()) : moved;
        placed = userZooms ? moved.withZooms(now.zooms()) : moved;
        viewpoint.set(placed);
    }
}
