package clustertakt.engine.internal.wholerun;

/**
 * The effort that a search may spend, in visits of a {@link Lookahead} or other work that takes as long. Counting steps, not
 * seconds, gives the same plan on every machine. A search that still gains much may be given more.
 */
final class Allowance {
    /** To no more than so many times its first size, so that an edit is never kept waiting for long. */
    private static final int MOST_EXTENDED = 5;

    private final long most;
    private long total;
    private long spent;

    Allowance(long total, boolean mayExtend) {
        this.total = total;
        most = mayExtend ? MOST_EXTENDED * total : total;
    }

    long total() {
        return total;
    }

    long spent() {
        return spent;
    }

    /** Negative once it is overdrawn, since an attempt is never broken off. */
    long left() {
        return total - spent;
    }

    void spend(long effort) {
        spent += effort;
    }

    /** Sees to it that so much is left, as far as this allowance may be extended. */
    void extendToLeave(long effort) {
        total = Math.max(total, Math.min(most, spent + effort));
    }
}
