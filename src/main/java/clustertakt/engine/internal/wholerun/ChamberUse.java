package clustertakt.engine.internal.wholerun;

import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Timeline;
import clustertakt.model.Timeline.Cause;
import clustertakt.model.internal.Job;
import java.util.ArrayList;
import java.util.List;

/**
 * What a chamber has processed, as far as that decides its cleanings. This is the one place in which the search knows the
 * rules for cleanings and seasonings.
 *
 * @param lot that of its last wafer, or {@link #UNUSED}
 * @param stays how many it has had in the run
 * @param sinceCleaned how many since a cleaning as long as its periodic rule's; 0 with no rule
 * @param signals the triggered cleanings that have been signalled and not yet done
 * @param begun what was begun in the empty chamber before the search's start, and so stands
 */
record ChamberUse(int lot, int stays, int sinceCleaned, List<Signal> signals, Begun begun) {
    static final int UNUSED = -1;
    static final ChamberUse NEW = new ChamberUse(UNUSED, 0, 0, List.of(), Begun.NOTHING);

    /**
     * A triggered cleaning, with its index in the tool's list.
     *
     * @param replanned whether the run was changed for its sake. It is then done even if the chamber takes no more wafers
     */
    record Signal(int index, Cleaning cleaning, boolean replanned) {
        boolean isServedBy(double length) {
            return length >= cleaning.duration();
        }
    }

    /**
     * The work on an empty chamber that lies in the past.
     *
     * @param cleaning the length of the cleaning, or 0
     * @param seasonedFor the lot, or {@link #UNUSED}
     * @param until further work begins no sooner
     */
    record Begun(double cleaning, int seasonedFor, double until) {
        static final Begun NOTHING = new Begun(0, UNUSED, 0);

        /** With one more span, which is for a wafer of this lot. */
        Begun and(Timeline.CleaningSpan span, double length, int lot) {
            return span.isSeasoning()
                    ? new Begun(cleaning, lot, span.end())
                    : new Begun(Math.max(cleaning, length), UNUSED, Math.max(until, span.end()));
        }

        Begun noSoonerThan(double moment) {
            return new Begun(cleaning, seasonedFor, Math.max(until, moment));
        }
    }

    /** The lengths of the cleaning and then the seasoning that are to come before a load; 0 is none. */
    record Preparation(double cleaning, double seasoning) {
        static final Preparation NONE = new Preparation(0, 0);

        double length() {
            return cleaning + seasoning;
        }
    }

    /** A length of 0 stands for no cleaning here, so one that takes no time gets the least length that there is. */
    static double lengthOf(double duration) {
        return Math.max(duration, Double.MIN_NORMAL);
    }

    /** The longest cleaning that is due before a wafer of this lot. */
    double cleaningDue(Job job, Bank bank, int nextLot) {
        if (lot == UNUSED) {
            return 0;
        }
        CleaningRule rule = bank.rule();
        double due = rule != null && sinceCleaned >= rule.wafers() ? rule.duration() : 0;
        for (int index = 0; index < signals.size(); index++) {
            Cleaning signalled = signals.get(index).cleaning();
            due = stays >= signalled.dueAfter() ? Math.max(due, signalled.duration()) : due;
        }
        return Math.max(due, betweenLots(job, bank, lot, nextLot));
    }

    /** The cleaning between a wafer of one lot and a wafer of another, or of the same. */
    static double betweenLots(Job job, Bank bank, int lot, int nextLot) {
        if (lot == nextLot || lot == UNUSED) {
            return 0;
        }
        boolean sameRecipe = job.routeIndex(lot) == job.routeIndex(nextLot);
        return Math.max(
                bank.lotCleanings().afterLot(),
                sameRecipe ? 0 : bank.lotCleanings().onChange());
    }

    /** The length of one cleaning that serves all its signals. */
    double signalledCleaning() {
        double longest = 0;
        for (int index = 0; index < signals.size(); index++) {
            longest = Math.max(longest, signals.get(index).cleaning().duration());
        }
        return longest;
    }

    /** How many more wafers it may take before a triggered cleaning. */
    int staysToSignal() {
        int most = Integer.MAX_VALUE;
        for (int index = 0; index < signals.size(); index++) {
            most = Math.min(most, signals.get(index).cleaning().dueAfter() - stays);
        }
        return most;
    }

    /** A quick test for the most frequent case, in which no {@link #preparation} is due. */
    boolean needsNothingFor(Bank bank, int nextLot) {
        return (!bank.isCleaned() || (lot == nextLot && bank.rule() == null)) && signals.isEmpty();
    }

    /** What is still to be done before a wafer of this lot, where the chamber is cleaned at least as long as wished. */
    Preparation preparation(Job job, Bank bank, int nextLot, double wished) {
        if (!bank.isCleaned() && signals.isEmpty()) {
            return Preparation.NONE;
        }
        double cleaning = Math.max(wished, cleaningDue(job, bank, nextLot));
        boolean cleans = cleaning > begun.cleaning();
        boolean seasons = lot != nextLot && (cleans || begun.seasonedFor() != nextLot);
        return new Preparation(
                cleans ? cleaning : 0, seasons ? bank.lotCleanings().beforeLot() : 0);
    }

    /** After it has been prepared so and loaded with a wafer of this lot. */
    ChamberUse loaded(Bank bank, int nextLot, Preparation preparation) {
        double cleaning = Math.max(preparation.cleaning(), begun.cleaning());
        CleaningRule rule = bank.rule();
        List<Signal> open = signals.isEmpty()
                ? signals
                : signals.stream().filter(it -> !it.isServedBy(cleaning)).toList();
        int since = rule == null ? 0 : cleaning >= rule.duration() ? 1 : sinceCleaned + 1;
        return new ChamberUse(nextLot, stays + 1, since, open, Begun.NOTHING);
    }

    /** What is still to be done after the chamber's last wafer of the run. */
    double cleaningAtTheEnd(Bank bank) {
        double due = lot == UNUSED ? 0 : bank.lotCleanings().afterLot();
        for (Signal signal : signals) {
            due = signal.replanned() || stays >= signal.cleaning().dueAfter()
                    ? Math.max(due, signal.cleaning().duration())
                    : due;
        }
        return due > begun.cleaning() ? due : 0;
    }

    /** What a cleaning of this length is for. After the chamber's last wafer, the next lot is {@link #UNUSED}. */
    List<Cause> causes(Job job, Bank bank, int nextLot, double cleaning) {
        boolean isLast = nextLot == UNUSED;
        List<Cause> causes = new ArrayList<>();
        if (signals.stream().anyMatch(it -> it.isServedBy(cleaning))) {
            causes.add(Cause.TRIGGERED);
        }
        if (!isLast && bank.lotCleanings().onChange() > 0 && job.routeIndex(lot) != job.routeIndex(nextLot)) {
            causes.add(Cause.CHANGE);
        }
        if (bank.lotCleanings().afterLot() > 0 && lot != nextLot) {
            causes.add(Cause.AFTER_LOT);
        }
        CleaningRule rule = bank.rule();
        boolean madeForTheRule = rule != null
                && cleaning == rule.duration()
                && cleaning > Math.max(signalledCleaning(), isLast ? 0 : betweenLots(job, bank, lot, nextLot));
        if (rule != null && !isLast && (sinceCleaned >= rule.wafers() || madeForTheRule || causes.isEmpty())) {
            causes.add(Cause.EVERY);
        }
        causes.sort(null);
        return causes;
    }

    ChamberUse with(Signal signal) {
        List<Signal> all = new ArrayList<>(signals);
        all.add(signal);
        return new ChamberUse(lot, stays, sinceCleaned, List.copyOf(all), begun);
    }

    ChamberUse with(Begun value) {
        return new ChamberUse(lot, stays, sinceCleaned, signals, value);
    }
}
