package clustertakt.model;

/** A part of a tool: what an explanation points at and what a user selects. */
public sealed interface Place permits Station, Place.OfCluster, Place.OfRobot, Place.OfStep {
    record OfCluster(int cluster) implements Place {}

    record OfRobot(int cluster) implements Place {}

    /** A process step with all its chambers. A buffer is always a {@link Station.Buffer}. */
    record OfStep(int cluster, int step) implements Place {}
}
