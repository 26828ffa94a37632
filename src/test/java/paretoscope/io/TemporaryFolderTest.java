package paretoscope.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemporaryFolderTest {
    @Test
    void thatOfAKilledProcessGoesAndALivingOneStays(@TempDir Path parent) throws IOException {
        Path killed = parent.resolve("paretoscope-scratch-1");
        Files.writeString(Files.createDirectories(killed.resolve("files/deep")).resolve("take.wav"), "sound");
        Files.createFile(killed.resolve("lock"));

        Path living = TemporaryFolder.makeIn(parent);
        assertThat(killed).doesNotExist();
        assertThat(TemporaryFolder.makeIn(parent)).isEmptyDirectory().isNotEqualTo(living);
        assertThat(living).isEmptyDirectory();
    }
}
