package clustertakt.model;

/**
 * A triggered cleaning. The signal comes when the chamber has been loaded with its {@code signalWafer}-th wafer.
 *
 * @param period d, how many wafers the chamber processes from the signal on, that one included
 * @param duration ρ, how long it must then stand empty
 */
public record Cleaning(Chamber chamber, int signalWafer, int period, double duration) {
    public Cleaning {
        Limits.requireCount("signalWafer", signalWafer, Limits.WAFERS);
        Limits.requireCount("period", period, Limits.WAFERS);
        Limits.requireTime("duration", duration);
    }

    /** How many wafers the chamber has processed, from the start of the run, when the cleaning is due. */
    public int dueAfter() {
        return signalWafer + period - 1;
    }

    public Cleaning withChamber(Chamber value) {
        return new Cleaning(value, signalWafer, period, duration);
    }

    public Cleaning withSignalWafer(int value) {
        return new Cleaning(chamber, value, period, duration);
    }

    public Cleaning withPeriod(int value) {
        return new Cleaning(chamber, signalWafer, value, duration);
    }

    public Cleaning withDuration(double value) {
        return new Cleaning(chamber, signalWafer, period, value);
    }
}
