package clustertakt.model;

import java.util.Optional;

/**
 * The buffer to the next cluster, which every wafer passes on its way out and on its way back.
 *
 * @param modules parallel modules
 * @param slots 1: a module holds one wafer, going either way. 2: one going out and one coming back
 * @param lock present where the modules are load locks
 */
public record BufferStep(String name, int modules, int slots, Optional<Lock> lock, Passage out, Passage back)
        implements Step {
    public BufferStep {
        Limits.requireCount("modules", modules, Limits.MODULES);
        Limits.requireCount("slots", slots, Limits.SLOTS);
    }

    /** One slot in one module, with no time limits. */
    public BufferStep(String name) {
        this(name, 1, 1, Optional.empty(), Passage.FREE, Passage.FREE);
    }

    public BufferStep() {
        this("");
    }

    /**
     * The pressure changes of a load lock, which both its slots share.
     *
     * @param pump the least time from the outer robot's load or unload to the inner robot's
     * @param vent the least time the other way
     */
    public record Lock(double pump, double vent) {
        public Lock {
            Limits.requireTime("pump", pump);
            Limits.requireTime("vent", vent);
        }
    }

    /**
     * A wafer's stay in the buffer in one direction.
     *
     * @param process how long it must stay, to cool for instance
     * @param residencyLimit how much longer it may stay; {@link ProcessStep#NO_LIMIT} where it may stay for ever
     */
    public record Passage(double process, double residencyLimit, Handling handling) {
        public static final Passage FREE = new Passage(0, ProcessStep.NO_LIMIT, Handling.ROBOTS_OWN);

        public Passage {
            Limits.requireTime("process", process);
            Limits.requireLimit("residency", residencyLimit);
        }

        public Passage withProcess(double value) {
            return new Passage(value, residencyLimit, handling);
        }

        public Passage withResidencyLimit(double value) {
            return new Passage(process, value, handling);
        }

        public Passage withHandling(Handling value) {
            return new Passage(process, residencyLimit, value);
        }
    }

    public BufferStep withName(String value) {
        return new BufferStep(value, modules, slots, lock, out, back);
    }

    public BufferStep withModules(int value) {
        return new BufferStep(name, value, slots, lock, out, back);
    }

    public BufferStep withSlots(int value) {
        return new BufferStep(name, modules, value, lock, out, back);
    }

    public BufferStep withLock(Optional<Lock> value) {
        return new BufferStep(name, modules, slots, value, out, back);
    }

    public BufferStep withOut(Passage value) {
        return new BufferStep(name, modules, slots, lock, value, back);
    }

    public BufferStep withBack(Passage value) {
        return new BufferStep(name, modules, slots, lock, out, value);
    }
}
