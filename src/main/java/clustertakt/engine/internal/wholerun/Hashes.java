package clustertakt.engine.internal.wholerun;

/** Keys of 64 bits for placings. Two placings that share one would only cost the search a state, never a broken rule. */
final class Hashes {
    private Hashes() {}

    /** Spreads every bit of the value over the result. The multiplier is 2^64 over the golden ratio. */
    static long mix(long value) {
        long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 32);
    }
}
