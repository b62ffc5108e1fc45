package clustertakt.model;

/**
 * A robot carries a real wafer from one module to the next. It moves to {@code from}, waits, unloads, moves to
 * {@code to}, may hold the wafer, and loads it.
 *
 * @param unloadAt when the unload starts
 * @param loadAt when the load starts
 */
public record Transfer(int wafer, int robot, Station from, Station to, double unloadAt, double loadAt) {
    /** γ: how long the wafer waits on the arm before it is loaded. */
    public double hold(Tool tool) {
        return loadAt - unloadAt - tool.cluster(robot).robot().operationTime();
    }
}
