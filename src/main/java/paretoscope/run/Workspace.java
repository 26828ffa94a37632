package paretoscope.run;

import java.util.List;

/** Everything that a .pscope file holds: runs and branches with their kept frames, bookmarks, and the look. */
public record Workspace(Exploration exploration, List<Bookmark> bookmarks, Look look) {

    /** A workspace in which nothing has happened yet. Making it is too slow for the JavaFX thread. */
    public static Workspace start(Setup setup) {
        return new Workspace(Exploration.start(setup), List.of(), Look.START);
    }

    public Setup setup() {
        return exploration.setup();
    }
}
