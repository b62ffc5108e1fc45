package clustertakt.ui.grid;

import java.util.Comparator;

/** The place of a cell. */
record Spot(int row, int column) {
    static final Comparator<Spot> READING_ORDER =
            Comparator.comparingInt(Spot::row).thenComparingInt(Spot::column);
}
