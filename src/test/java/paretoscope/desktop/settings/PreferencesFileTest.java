package paretoscope.desktop.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.Runs;
import paretoscope.io.UserFolder;
import paretoscope.preset.Layout;
import paretoscope.preset.ViewId;

class PreferencesFileTest {
    @TempDir
    Path folder;

    private PreferencesFile holding(String text) throws IOException {
        return new PreferencesFile(Runs.CATALOGUE, Files.writeString(folder.resolve("settings.toml"), text));
    }

    @Test
    void whatIsWrittenIsReadBack() {
        StoredPreferences settings = StoredPreferences.DEFAULT
                .withOpened(folder.resolve("Saúl's runs.pscope"))
                .withDark(true)
                .withChoice("figure-size", "800 × 450")
                .withSize(new StoredPreferences.Size(900, 700, true))
                .withLayout(
                        Layout.DEFAULT.withViews(List.of(ViewId.MATRIX)).withArrangement(Layout.Arrangement.MULTIPLES));
        PreferencesFile file = new PreferencesFile(Runs.CATALOGUE, folder.resolve("new/settings.toml"));
        file.update(old -> settings);
        assertThat(file.read()).isEqualTo(settings);
    }

    @Test
    void theTenNewestFilesAreKeptOnceEach() {
        PreferencesFile file = new PreferencesFile(Runs.CATALOGUE, folder.resolve("settings.toml"));
        for (char name : "abcdefghijklf".toCharArray()) {
            file.update(old -> old.withOpened(folder.resolve(String.valueOf(name))));
        }
        assertThat(file.read().recent())
                .map(path -> path.getFileName().toString())
                .containsExactly("f", "l", "k", "j", "i", "h", "g", "e", "d", "c");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "theme = \"da",
                "\0\0\0",
                "width = 99999999999",
                "recent = [\"a\\u0000\"]",
                "theme = 3",
                "[recent]",
                "choices = 3",
                "arrangement = \"x\""
            })
    void damageGivesTheDefaultsAndIsWrittenOver(String text) throws IOException {
        PreferencesFile file = holding(text);
        assertThat(file.read()).isEqualTo(StoredPreferences.DEFAULT);
        file.update(old -> old.withDark(true));
        assertThat(file.read().dark()).isTrue();
    }

    @Test
    void oneBadValueSparesTheOthers() throws IOException {
        StoredPreferences read = holding("theme = 'dark'\nwidth = 1\nviews = ['gone']\narrangement = 'overlay'")
                .read();
        assertThat(read)
                .isEqualTo(new StoredPreferences(
                        List.of(), new StoredPreferences.Size(640, 850, false), true, null, Map.of()));
    }

    @Test
    void eachPlatformHasItsPlace() {
        Path home = Path.of("home");
        assertThat(UserFolder.SETTINGS.on("Linux", home, Map.of())).isEqualTo(home.resolve(".config/paretoscope"));
        assertThat(UserFolder.STATE.on("Linux", home, Map.of("XDG_STATE_HOME", "s")))
                .isEqualTo(Path.of("s/paretoscope"));
        assertThat(UserFolder.SETTINGS.on("Windows 11", home, Map.of("APPDATA", "a")))
                .isEqualTo(Path.of("a/ParetoScope"));
        assertThat(UserFolder.SETTINGS.on("Mac OS X", home, Map.of()))
                .isEqualTo(home.resolve("Library/Application Support/ParetoScope"));
    }
}
