package paretoscope.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WildcardsTest {
    @TempDir
    Path folder;

    @Test
    void onlyAStarIsWildAndNumbersGoInOrder() throws IOException {
        Path runs = Files.createDirectory(folder.resolve("runs"));
        for (String name : List.of("f[1]{a}-10.csv", "f[1]{a}-2.csv", "f1a-3.csv", ".hidden.csv", "notes.txt")) {
            Files.createFile(runs.resolve(name));
        }
        assertThat(Wildcards.find(folder, "r*/f[1]{a}-*.csv"))
                .containsExactly(runs.resolve("f[1]{a}-2.csv"), runs.resolve("f[1]{a}-10.csv"));
        assertThat(Wildcards.find(folder, "runs\\*.csv")).hasSize(3);
        assertThat(Wildcards.find(folder, "runs/.*")).containsExactly(runs.resolve(".hidden.csv"));
        assertThat(Wildcards.find(folder, "none/*")).isEmpty();
    }
}
