package clustertakt.engine.internal.wholerun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Chooses which of the states of one level are followed up. It takes the best by their {@link Forecast}, but keeps them
 * unlike each other, since a beam full of near copies has no answer when its favourite turns out badly. A narrow beam keeps
 * one state for each way of working. A wide one has room for more, and drops only those that their {@link Readiness} shows
 * to be no better than one that is kept.
 */
final class Selection {
    /**
     * Beyond the width, the best state is kept for each number of wafers in the tool that is within so many of the leader's. A
     * fuller tool may pay off later than the forecast sees, and an emptier one survives where the leaders break a limit.
     */
    static final int OTHER_COUNTS = 3;

    /**
     * By how many paces a state is marked down if a wide beam is full of states whose chambers have had the same lots. Which
     * lot gets a chamber first is the choice that pays off latest. Of 1, 4 and 12, this missed the fewest optima on 84 small days.
     */
    private static final double SAME_WEAR = 4;

    private static final class Candidate implements Comparable<Candidate> {
        final State state;
        final long placing;
        final int serial;
        double score;
        boolean needsCare;

        /** Of its chambers, in a wide beam. */
        long wear;

        /** For being like better states that have been kept. */
        double markdown;

        Candidate(State state, long placing, int serial) {
            this.state = state;
            this.placing = placing;
            this.serial = serial;
        }

        @Override
        public int compareTo(Candidate other) {
            int byScore = Double.compare(score + markdown, other.score + other.markdown);
            return byScore != 0 ? byScore : serial - other.serial;
        }
    }

    private final NumberedJob numbers;
    private final Forecast forecast;
    private final Deadlocks deadlocks;

    /** The chambers that need work between lots. */
    private final Slot[] mindLots;

    /** The chambers that have any rule for cleaning. */
    private final Slot[] cleaned;

    private final Settings.OfBeam settings;
    private boolean lackedRoom;

    Selection(NumberedJob numbers, Forecast forecast, Deadlocks deadlocks, Settings.OfBeam settings) {
        this.settings = settings;
        mindLots = slotsOf(numbers, Bank::mindsLots);
        cleaned = slotsOf(numbers, Bank::isCleaned);
        this.numbers = numbers;
        this.forecast = forecast;
        this.deadlocks = deadlocks;
    }

    private static Slot[] slotsOf(NumberedJob numbers, Predicate<Bank> which) {
        return Arrays.stream(numbers.banks)
                .filter(which)
                .flatMap(bank -> bank.slots().stream())
                .toArray(Slot[]::new);
    }

    /** The best first. There may be a few more than the width, with other numbers of wafers in the tool. */
    List<State> best(List<State> states, int horizon, int width) {
        PriorityQueue<Candidate> queue = scored(states, horizon);
        Map<Long, Integer> keptWithPlacing = new HashMap<>(2 * width);
        Map<Long, Integer> keptWithWear = new HashMap<>();
        Set<Long> histories = new HashSet<>(2 * width);
        Map<Long, List<Readiness>> keptOfKind = new HashMap<>();
        int[] keptWithCount = new int[numbers.timeCount()];
        List<State> kept = new ArrayList<>();
        while (!queue.isEmpty()) {
            Candidate candidate = queue.remove();
            State state = candidate.state;
            int twins = keptWithPlacing.getOrDefault(candidate.placing, 0);
            long history = settings.isWide() ? candidate.serial : candidate.placing + history(state);
            if (histories.contains(history)) {
                continue;
            }
            double markdown = numbers.pace
                    * (twins * settings.twin() + SAME_WEAR * keptWithWear.getOrDefault(candidate.wear, 0) / width);
            if (markdown > candidate.markdown) {
                candidate.markdown = markdown;
                queue.add(candidate);
            } else if (candidate.needsCare) {
                if (survivesCare(candidate, horizon)) {
                    queue.add(candidate);
                }
            } else if ((twins > 0 || deadlocks.canEmpty(state))
                    && (!settings.isWide() || addIfUnbeaten(candidate, keptOfKind))) {
                keptWithPlacing.put(candidate.placing, twins + 1);
                histories.add(history);
                if (settings.isWide()) {
                    keptWithWear.merge(candidate.wear, 1, Integer::sum);
                }
                keptWithCount[state.wafers.length]++;
                kept.add(state);
                if (kept.size() >= width) {
                    int leaders = kept.get(0).wafers.length;
                    lackedRoom |= queue.removeIf(it -> keptWithCount[it.state.wafers.length] > 0
                            || Math.abs(it.state.wafers.length - leaders) > OTHER_COUNTS);
                }
            }
        }
        return kept;
    }

    /** Whether a state was ever left out only for lack of width. */
    boolean lackedRoom() {
        return lackedRoom;
    }

    /** Scores it again with the delays that its limits ask for. */
    private boolean survivesCare(Candidate candidate, int horizon) {
        candidate.needsCare = false;
        if (candidate.state.mustBreakALimit() || !deadlocks.canEmpty(candidate.state)) {
            return false;
        }
        candidate.score = Math.max(
                candidate.score, forecast.carefulScore(candidate.state, horizon).orElse(candidate.score));
        return candidate.score < Forecast.HOPELESS;
    }

    private static boolean addIfUnbeaten(Candidate candidate, Map<Long, List<Readiness>> keptOfKind) {
        if (candidate.state.mustBreakALimit()) {
            return false;
        }
        Readiness own = new Readiness(candidate.state, candidate.placing);
        List<Readiness> rivals = keptOfKind.computeIfAbsent(own.kind, unused -> new ArrayList<>());
        for (Readiness rival : rivals) {
            if (rival.isNowhereLaterThan(own)) {
                return false;
            }
        }
        rivals.add(own);
        return true;
    }

    /** Two robots' moves can be made in either order with the same result, which is scored only once. */
    private PriorityQueue<Candidate> scored(List<State> states, int horizon) {
        Set<Long> seen = new HashSet<>(2 * states.size());
        List<Candidate> candidates = new ArrayList<>(states.size());
        for (State state : states) {
            Candidate candidate = new Candidate(state, state.placing(), candidates.size());
            if (seen.add(candidate.placing + fingerprint(state))) {
                candidate.score = forecast.score(state, horizon);
                candidate.needsCare = forecast.overstays();
                candidate.wear = settings.isWide() ? wear(state) : 0;
                if (candidate.score < Forecast.HOPELESS) {
                    candidates.add(candidate);
                }
            }
        }
        return new PriorityQueue<>(candidates);
    }

    /** Of the times that bear on the future, and of the chambers' counts. */
    private long fingerprint(State state) {
        double[] at = state.times.values();
        long key = 0;
        for (int robot = 1; robot < numbers.robots.length; robot++) {
            key = Hashes.mix(key + Double.doubleToLongBits(at[numbers.robot(robot)]));
        }
        for (Wafer wafer : state.wafers) {
            key = Hashes.mix(
                    key + Double.doubleToLongBits(at[wafer.holder()]) + wafer.holder() + 31L * dirt(state, wafer));
        }
        return key;
    }

    /**
     * Of what two states with one placing can differ in for good: the order in which each robot last handled its wafers,
     * which tells one way of working from another, how near their chambers are to a cleaning, and which lots those have had.
     */
    private long history(State state) {
        double[] at = state.times.values();
        long key = 0;
        for (Slot slot : mindLots) {
            key += Hashes.mix(((long) slot.kind() << 20) + state.uses[slot.id()].lot());
        }
        for (Wafer wafer : state.wafers) {
            int rank = 0;
            for (Wafer other : state.wafers) {
                rank += at[other.holder()] < at[wafer.holder()] && other.robot() == wafer.robot() ? 1 : 0;
            }
            key += Hashes.mix(((long) wafer.id() << 40) + ((long) rank << 28) + dirt(state, wafer));
        }
        return key;
    }

    /** Of which lot each chamber that gets cleaned has had last, and how near it is to its periodic cleaning. */
    private long wear(State state) {
        long key = 0;
        for (Slot slot : cleaned) {
            ChamberUse use = state.uses[slot.id()];
            key += Hashes.mix(((long) slot.kind() << 30) + ((long) use.lot() << 10) + use.sinceCleaned());
        }
        return key;
    }

    private static int dirt(State state, Wafer wafer) {
        return wafer.isOnArm()
                ? 0
                : 2 * state.uses[wafer.holder()].sinceCleaned()
                        + (state.uses[wafer.holder()].signals().isEmpty() ? 0 : 1);
    }
}
