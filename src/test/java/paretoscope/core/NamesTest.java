package paretoscope.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void shorteningKeepsEachCharacterWhole() {
        assertThat(Names.shorten("ab𝑥𝑦", 3)).isEqualTo("ab...");
        assertThat(Names.shorten("ab𝑥𝑦", 4)).isEqualTo("ab𝑥...");
    }
}
