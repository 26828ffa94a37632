package paretoscope.view.plot;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import paretoscope.preset.LayerId;
import paretoscope.preset.Setup;
import paretoscope.view.model.Cloud;
import paretoscope.view.model.Track;

/** A picture of one idea, which the user lays over the plots of any algorithm. It is an entry in the catalogue. */
public interface Layer extends LayerId.Entry {
    /** The sorts of plot that it draws in. */
    Set<Space.Kind> spaces();

    /** Why it cannot apply to a setup, in words that follow its name, such as "needs a true front". It must be quick. */
    default Optional<String> obstacle(Setup setup) {
        return Optional.empty();
    }

    /** What the user must first agree to. Until then the layer draws nothing but a note. */
    default Optional<Request> request(Setup setup) {
        return Optional.empty();
    }

    /**
     * A cost that needs the user's word. That lasts while the problem is open, and no file stores it.
     *
     * @param cost in words that follow the layer's name, such as "calls the program 1,024 times"
     */
    record Request(String cost, Runnable agree) {}

    /** Whether it fills large areas, and so goes under the other layers. */
    default boolean isBackdrop() {
        return false;
    }

    /** Points that join those on show, in every plot of objectives and in the table of designs. */
    default Optional<Cloud> cloud(Drawing drawing) {
        return Optional.empty();
    }

    /** What it adds to one plot, which shows the given runs, the one on top last, over the front files. */
    Overlay overlay(Drawing drawing, Space.Kind space, List<Track> group);
}
