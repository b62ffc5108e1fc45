package clustertakt.model;

import java.util.OptionalDouble;

/** The times to load and to unload at one place. Where one is empty, the robot's own time holds. */
public record Handling(OptionalDouble load, OptionalDouble unload) {
    public static final Handling ROBOTS_OWN = new Handling(OptionalDouble.empty(), OptionalDouble.empty());

    public Handling {
        load.ifPresent(time -> Limits.requireTime("load", time));
        unload.ifPresent(time -> Limits.requireTime("unload", time));
    }

    public Handling withLoad(OptionalDouble value) {
        return new Handling(value, unload);
    }

    public Handling withUnload(OptionalDouble value) {
        return new Handling(load, value);
    }
}
