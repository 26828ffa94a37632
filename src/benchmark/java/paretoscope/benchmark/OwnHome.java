package paretoscope.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import paretoscope.io.UserFolder;

/** Keeps a trial away from the user's own settings, takes and unsaved work. */
public final class OwnHome {
    /** These would lead the application out of the home. */
    static final List<String> VARIABLES = List.of("XDG_STATE_HOME", "XDG_CONFIG_HOME", "APPDATA", "LOCALAPPDATA");

    private OwnHome() {}

    /** A new temporary folder becomes this JVM's home. */
    public static Path enter() throws IOException {
        Path home = Files.createTempDirectory("paretoscope-trial").toRealPath();
        System.setProperty("user.home", home.toString());
        if (!Stream.of(UserFolder.values()).allMatch(folder -> folder.path().startsWith(home))) {
            throw new IllegalStateException("unset " + VARIABLES);
        }
        return home;
    }
}
