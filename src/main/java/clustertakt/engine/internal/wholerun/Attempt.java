package clustertakt.engine.internal.wholerun;

/** One way to search a stretch: with which search and settings, and in which order lots alongside each other leave the port. */
record Attempt(Settings settings, ReleaseOrder.Merge merge) {
    Attempt with(Settings other) {
        return new Attempt(other, merge);
    }
}
