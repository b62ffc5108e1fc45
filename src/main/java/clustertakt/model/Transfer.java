package clustertakt.model;

/**
 * A robot carries a real wafer from one module to the next. It unloads at {@code from}, moves, may hold the wafer, and
 * loads it at {@code to}. With two arms it may do other work meanwhile.
 *
 * @param unloadAt when the unload starts
 * @param loadAt when the load starts
 * @param unloadedAt when the unload ends
 * @param loadedAt when the load ends
 * @param arm 1 or 2
 * @param leg which of its wafer's transfers this is, from 0: it ends visit {@code leg} of the route and begins the next.
 *     −1 where it is not stated
 */
public record Transfer(
        int wafer,
        int robot,
        Station from,
        Station to,
        double unloadAt,
        double loadAt,
        double unloadedAt,
        double loadedAt,
        int arm,
        int leg) {
    public Transfer(
            int wafer,
            int robot,
            Station from,
            Station to,
            double unloadAt,
            double loadAt,
            double unloadedAt,
            double loadedAt,
            int arm) {
        this(wafer, robot, from, to, unloadAt, loadAt, unloadedAt, loadedAt, arm, -1);
    }

    /** A transfer for the replay to judge by its start times alone. Its end times are NaN and its arm is 0. */
    public Transfer(int wafer, int robot, Station from, Station to, double unloadAt, double loadAt) {
        this(wafer, robot, from, to, unloadAt, loadAt, Double.NaN, Double.NaN, 0);
    }

    /** γ: how long the wafer is on the arm beyond its unload and one move. */
    public double hold(Tool tool) {
        Robot carrier = tool.cluster(robot).robot();
        double onArm = Double.isNaN(unloadedAt)
                ? unloadAt + handlingAtSource(tool).unload().orElse(carrier.unload())
                : unloadedAt;
        return loadAt - onArm - carrier.move();
    }

    private Handling handlingAtSource(Tool tool) {
        if (from instanceof Station.Buffer at) {
            BufferStep buffer = tool.buffer(at.cluster());
            return (robot == at.cluster() ? buffer.back() : buffer.out()).handling();
        }
        return from instanceof Chamber chamber ? tool.step(chamber.ofStep()).handling() : tool.port();
    }
}
