package clustertakt.engine.internal.kernel;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the results of slow work that depends on its key alone, so it changes how long planning takes and never the plan.
 * Of several threads that ask at once, one does the work. Work that is cancelled is done again by the next to ask.
 */
public final class Memo<K, V> {
    private final Map<K, Entry<V>> entries = new ConcurrentHashMap<>();
    private final int mostKept;

    private static final class Entry<V> {
        private @Nullable V value;

        synchronized V get(Supplier<V> work) {
            if (value == null) {
                value = work.get();
            }
            return value;
        }
    }

    /** When it has so many results, it forgets them all. */
    public Memo(int mostKept) {
        this.mostKept = mostKept;
    }

    public V get(K key, Supplier<V> work) {
        if (entries.size() >= mostKept) {
            entries.clear();
        }
        return entries.computeIfAbsent(key, unused -> new Entry<>()).get(work);
    }
}
