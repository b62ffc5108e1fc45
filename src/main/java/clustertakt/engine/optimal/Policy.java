package clustertakt.engine.optimal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A way to meet the periodic rules, from which a pattern of virtual slots follows.
 *
 * @param habits one for each step with a rule
 * @param pauseEvery after so many wafers, {@code pauseSlots} slots in a row are virtual, for all steps to share
 */
record Policy(List<Habit> habits, int pauseEvery, int pauseSlots) {

    /**
     * How one step's chambers are cleaned.
     *
     * @param leg the leg that loads the step
     * @param period after how many wafers a chamber is cleaned; at most the rule's
     * @param virtualWafers how many it then waits for; what they do not cover, the timing stretches
     * @param chance a gap with this many virtual wafers, made for another's sake, is used for an early cleaning
     * @param headStart the share of a period by which the first cleanings come early
     * @param stagger the share of a period over which the chambers' first cleanings are spread
     */
    record Habit(int leg, int period, int virtualWafers, int chance, double headStart, double stagger) {
        static final int NEVER = Integer.MAX_VALUE;

        Habit withPeriod(int value) {
            return new Habit(leg, value, virtualWafers, chance, headStart, stagger);
        }

        Habit withVirtualWafers(int count, int chanceValue) {
            return new Habit(leg, period, count, chanceValue, headStart, stagger);
        }

        Habit withHeadStart(double value) {
            return new Habit(leg, period, virtualWafers, chance, value, stagger);
        }

        Habit withStagger(double value) {
            return new Habit(leg, period, virtualWafers, chance, headStart, value);
        }
    }

    Policy(List<Habit> habits) {
        this(habits, 0, 0);
    }

    Policy with(int index, Habit habit) {
        List<Habit> changed = new ArrayList<>(habits);
        changed.set(index, habit);
        return new Policy(changed, pauseEvery, pauseSlots);
    }

    Policy withEach(UnaryOperator<Habit> change) {
        return new Policy(habits.stream().map(change).toList(), pauseEvery, pauseSlots);
    }

    Policy withPause(int every, int slots) {
        return new Policy(habits, slots == 0 ? 0 : every, slots);
    }
}
