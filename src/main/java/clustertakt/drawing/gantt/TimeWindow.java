package clustertakt.drawing.gantt;

/** A stretch of the run's clock, in seconds; {@code to} lies after {@code from}. */
public record TimeWindow(double from, double to) {
    public double length() {
        return to - from;
    }

    public double middle() {
        return (from + to) / 2;
    }

    public boolean contains(double time) {
        return time >= from && time <= to;
    }

    /** The time at this share of the way through. */
    public double at(double share) {
        return from + share * length();
    }

    double shareOf(double time) {
        return (time - from) / length();
    }

    public TimeWindow moved(double seconds) {
        return new TimeWindow(from + seconds, to + seconds);
    }

    /** A window of another length in which {@code anchor} keeps its place. */
    public TimeWindow resized(double length, double anchor) {
        double start = anchor - shareOf(anchor) * length;
        return new TimeWindow(start, start + length);
    }

    /** Longer by this share of its length at each end. */
    public TimeWindow padded(double share) {
        return new TimeWindow(at(-share), at(1 + share));
    }

    /** Moved, and if need be shortened, to lie within the bounds. */
    public TimeWindow within(TimeWindow bounds) {
        return length() >= bounds.length()
                ? bounds
                : moved(Math.max(0, bounds.from - from) - Math.max(0, to - bounds.to));
    }
}
