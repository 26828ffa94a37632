package paretoscope.core;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;

/** Keeps the values that were last asked for, up to a total weight. Any thread may use it. */
public final class Recent<K, V> {
    private final Map<K, V> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final long capacity;
    private final ToLongBiFunction<K, V> weight;
    private long load;

    public Recent(long capacity, ToLongBiFunction<K, V> weight) {
        this.capacity = capacity;
        this.weight = weight;
    }

    public synchronized V get(K key, Function<K, V> maker) {
        V value = kept.get(key);
        if (value == null) {
            value = maker.apply(key);
            kept.put(key, value);
            load += weight.applyAsLong(key, value);
            Iterator<Map.Entry<K, V>> oldest = kept.entrySet().iterator();
            while (load > capacity && kept.size() > 1) {
                Map.Entry<K, V> entry = oldest.next();
                load -= weight.applyAsLong(entry.getKey(), entry.getValue());
                oldest.remove();
            }
        }
        return value;
    }
}
