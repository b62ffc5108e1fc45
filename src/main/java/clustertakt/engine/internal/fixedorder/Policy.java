package clustertakt.engine.internal.fixedorder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A way to meet the periodic rules, from which a pattern of virtual slots follows.
 *
 * @param steps one for each step with a rule
 * @param pauseEvery after so many wafers, {@code pauseSlots} slots in a row are virtual, for all steps to share
 */
record Policy(List<StepPolicy> steps, int pauseEvery, int pauseSlots) {

    /**
     * How one step's chambers are cleaned.
     *
     * @param visit the visit to the step
     * @param duration of a cleaning
     * @param period after how many wafers a chamber is cleaned; at most the rule's
     * @param virtualWafers how many it then waits for; what they do not cover, the timing stretches
     * @param chance a gap with this many virtual wafers, made for another's sake, is used for an early cleaning
     * @param headStart the share of a period by which the first cleanings come early
     * @param stagger the share of a period over which the chambers' first cleanings are spread
     */
    record StepPolicy(
            int visit, double duration, int period, int virtualWafers, int chance, double headStart, double stagger) {
        static final int NEVER = Integer.MAX_VALUE;

        StepPolicy withPeriod(int value) {
            return new StepPolicy(visit, duration, value, virtualWafers, chance, headStart, stagger);
        }

        StepPolicy withVirtualWafers(int count, int chanceValue) {
            return new StepPolicy(visit, duration, period, count, chanceValue, headStart, stagger);
        }

        StepPolicy withHeadStart(double value) {
            return new StepPolicy(visit, duration, period, virtualWafers, chance, value, stagger);
        }

        StepPolicy withStagger(double value) {
            return new StepPolicy(visit, duration, period, virtualWafers, chance, headStart, value);
        }
    }

    Policy(List<StepPolicy> steps) {
        this(steps, 0, 0);
    }

    Policy with(int index, StepPolicy own) {
        List<StepPolicy> changed = new ArrayList<>(steps);
        changed.set(index, own);
        return new Policy(changed, pauseEvery, pauseSlots);
    }

    Policy withEach(UnaryOperator<StepPolicy> change) {
        return new Policy(steps.stream().map(change).toList(), pauseEvery, pauseSlots);
    }

    Policy withPause(int every, int slots) {
        return new Policy(steps, slots == 0 ? 0 : every, slots);
    }
}
