package clustertakt.model;

/** A stop on a cluster's route. */
public sealed interface Step permits ProcessStep, BufferStep {
    /** The user's name for it; empty where there is none. */
    String name();
}
