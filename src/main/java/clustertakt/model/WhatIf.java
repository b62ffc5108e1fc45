package clustertakt.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the user has chosen to ask of a tool. A part that names something which the tool lacks is passed over.
 *
 * @param baseline the scenario that the others are compared with, from 1; 0 for the tool as it is
 */
public record WhatIf(Optional<Axes> sweep, Optional<Question> howOften, OptionalInt baseline) {
    public static final WhatIf NOTHING = new WhatIf(Optional.empty(), Optional.empty(), OptionalInt.empty());

    public WhatIf {
        if (baseline.orElse(0) < 0) {
            throw new InvalidToolException("baseline", "must be 0 or more, but is " + baseline.getAsInt());
        }
    }

    /**
     * The axes of a sweep.
     *
     * @param show the id of the figure in its chart
     */
    public record Axes(Range across, Optional<Range> up, String show) {}

    /** An input, by its name on the command line, and the ends of its range. */
    public record Range(String input, double from, double to) {
        public Range {
            Limits.requireTime("from", from);
            Limits.requireTime("to", to);
        }
    }

    /**
     * How often should this step be cleaned?
     *
     * @param duration of one cleaning
     * @param target the wafers an hour for which the shortest period is wanted
     * @param signalEvery for cleaning on a signal instead: how many wafers a chamber processes between signals, on average
     * @param warning how many it processes from a signal on, that one included
     */
    public record Question(
            Place.OfStep step, double duration, OptionalDouble target, OptionalInt signalEvery, OptionalInt warning) {
        public Question {
            Limits.requireCount("cluster", step.cluster(), Limits.CLUSTERS);
            Limits.requireCount("step", step.step(), Limits.STEPS);
            Limits.requireTime("duration", duration);
            if (target.isPresent() && !(target.getAsDouble() > 0 && target.getAsDouble() <= 1_000_000)) {
                throw new InvalidToolException(
                        "target",
                        "must be more than 0 and at most 1,000,000 wafers/h, but is "
                                + Seconds.exact(target.getAsDouble()));
            }
            signalEvery.ifPresent(wafers -> Limits.requireCount("signalEvery", wafers, Limits.WAFERS));
            warning.ifPresent(wafers -> Limits.requireCount("warning", wafers, Limits.WAFERS));
        }

        public Question(Place.OfStep step, double duration) {
            this(step, duration, OptionalDouble.empty(), OptionalInt.empty(), OptionalInt.empty());
        }

        public Question withStep(Place.OfStep value) {
            return new Question(value, duration, target, signalEvery, warning);
        }

        public Question withDuration(double value) {
            return new Question(step, value, target, signalEvery, warning);
        }

        public Question withTarget(OptionalDouble value) {
            return new Question(step, duration, value, signalEvery, warning);
        }

        public Question withSignalEvery(OptionalInt value) {
            return new Question(step, duration, target, value, warning);
        }

        public Question withWarning(OptionalInt value) {
            return new Question(step, duration, target, signalEvery, value);
        }
    }

    public WhatIf withSweep(Optional<Axes> value) {
        return new WhatIf(value, howOften, baseline);
    }

    public WhatIf withHowOften(Optional<Question> value) {
        return new WhatIf(sweep, value, baseline);
    }

    public WhatIf withBaseline(OptionalInt value) {
        return new WhatIf(sweep, howOften, value);
    }

    /** The column of the baseline where the tool comes before its scenarios. Unless chosen, it is the first of those. */
    public int baselineAmong(int scenarios) {
        return baseline.orElse(1) <= scenarios ? baseline.orElse(1) : Math.min(1, scenarios);
    }
}
