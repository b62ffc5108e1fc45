package clustertakt.engine.internal.wholerun;

import java.util.Arrays;

/** Sums what each step and robot still has to do, with the earliest that it can begin and the least that must follow it. */
final class WorkLeft {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final NumberedJob numbers;

    // The banks come first, and then the robots.
    private final double[] total;
    private final double[] begins;
    private final double[] follows;

    /** By bank, the part of a stay's work that is the exchange of wafers before it. */
    private final double[] exchange;

    /** By bank. */
    private final CleaningsLeft[] cleanings;

    WorkLeft(NumberedJob numbers) {
        cleanings = Arrays.stream(numbers.banks)
                .map(bank -> new CleaningsLeft(numbers, bank))
                .toArray(CleaningsLeft[]::new);
        exchange = new double[numbers.banks.length];
        this.numbers = numbers;
        total = new double[numbers.banks.length + numbers.robots.length];
        begins = new double[total.length];
        follows = new double[total.length];
    }

    void reset(State state) {
        for (Bank bank : numbers.banks) {
            if (bank.isCleaned()) {
                cleanings[bank.id()].reset(state);
            }
        }
        Arrays.fill(total, 0);
        Arrays.fill(begins, NEVER);
        Arrays.fill(follows, NEVER);
    }

    /** @param toExit from the end of this work until its wafer is back in the port */
    void addToRobot(int cluster, double from, double seconds, double toExit) {
        add(numbers.banks.length + cluster, from, seconds, toExit);
    }

    void addStay(Stop stop, int lot, double load) {
        if (stop.bank.isStep()) {
            add(stop.bank.id(), load - stop.empty, stop.bankWork, stop.toExit);
            exchange[stop.bank.id()] = stop.empty;
        }
        if (stop.bank.isCleaned()) {
            cleanings[stop.bank.id()].addStay(lot);
        }
    }

    private void add(int index, double from, double seconds, double toExit) {
        total[index] += seconds;
        begins[index] = Math.min(begins[index], from);
        follows[index] = Math.min(follows[index], toExit);
    }

    /**
     * Appends, for each that has work, when the last wafer is back if it does that work without a gap. Returns the new count.
     *
     * @param emptyAt by slot
     * @param occupied by slot. One that is empty may have had its exchange already
     */
    int ends(double[] ends, int count, double[] emptyAt, boolean[] occupied) {
        int next = count;
        for (int index = 0; index < total.length; index++) {
            if (follows[index] != NEVER) {
                double done = index < numbers.banks.length
                        ? doneAt(numbers.banks[index], emptyAt, occupied)
                        : begins[index] + total[index];
                ends[next++] = done + follows[index];
            }
        }
        return next;
    }

    /** The first wafer's wait for a cleaning is part of when the work begins. So cleanings count either there or as work. */
    private double doneAt(Bank bank, double[] emptyAt, boolean[] occupied) {
        double plain = pour(bank, 0, emptyAt, occupied);
        double owed = bank.isCleaned() ? cleanings[bank.id()].seconds(exchange[bank.id()]) : 0;
        return owed > 0 ? Math.max(plain, pour(bank, owed, emptyAt, occupied)) : plain;
    }

    /** The work is poured over the chambers like water: one that comes free after the rest are done gets none. */
    private double pour(Bank bank, double owed, double[] emptyAt, boolean[] occupied) {
        int first = bank.slots().get(0).id();
        double level = NEVER;
        while (true) {
            double sum = total[bank.id()] + owed;
            int sharing = 0;
            for (int slot = first; slot < first + bank.modules(); slot++) {
                double ahead = owed == 0 ? 0 : cleanings[bank.id()].headStart(slot);
                double from =
                        Math.max(emptyAt[slot] - (occupied[slot] ? 0 : exchange[bank.id()]), begins[bank.id()] - ahead);
                sum += from < level ? from : 0;
                sharing += from < level ? 1 : 0;
            }
            if (sharing == 0 || sum / sharing >= level) {
                return level;
            }
            level = sum / sharing;
        }
    }
}
