package paretoscope.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RecentTest {
    @Test
    void itForgetsWhatWasLeastRecentlyUsed() {
        Recent<String, Object> cache = new Recent<>(2, (key, value) -> 1);
        Object first = cache.get("a", key -> new Object());
        Object second = cache.get("b", key -> new Object());
        cache.get("a", key -> new Object());
        cache.get("c", key -> new Object());
        assertThat(cache.get("a", key -> new Object())).isSameAs(first);
        assertThat(cache.get("b", key -> new Object())).isNotSameAs(second);
    }
}
