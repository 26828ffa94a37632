package paretoscope.desktop.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RecordingTest {
    @Test
    void theTimeLeftIsToldOnceThePaceIsKnown() {
        assertThat(Recording.timeLeft(1_000_000_000L, 10, 9000)).isEmpty();
        assertThat(Recording.timeLeft(60_000_000_000L, 1000, 9000)).isEqualTo(", about 8 minutes left");
        assertThat(Recording.timeLeft(60_000_000_000L, 8990, 9000)).isEqualTo(", under a minute left");
    }
}
