package clustertakt.io;

import clustertakt.io.internal.table.Times;

/** Reads a time as people type it: "93", "7.5", "7,5", "93 s", "1.5 min", "4 h", "2:34" or "1:02:30". */
public final class TimeText {
    private TimeText() {}

    /**
     * The time in seconds.
     *
     * @throws NumberFormatException with a sentence for the user
     */
    public static double parse(String typed) {
        return Times.parse(typed, 1, false);
    }
}
