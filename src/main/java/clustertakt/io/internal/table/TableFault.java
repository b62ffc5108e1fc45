package clustertakt.io.internal.table;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why a table gives no recipe, with the place that the preview points at. */
public final class TableFault extends Exception {
    private static final long serialVersionUID = 1L;

    private final int row;
    private final int index;
    private final @Nullable Column missing;

    TableFault(String message) {
        this(message, 0, -1, null);
    }

    TableFault(String message, Column missing) {
        this(message, 0, -1, missing);
    }

    TableFault(Grid grid, Grid.Row row, int index, String cause) {
        this(grid.place(row) + ", " + grid.column(index) + ": " + cause, row.number(), index, null);
    }

    TableFault(String message, int row, int index, @Nullable Column missing) {
        super(message, null, false, false);
        this.row = row;
        this.index = index;
        this.missing = missing;
    }

    /** The number of the row at fault; 0 where it is no one row. */
    public int row() {
        return row;
    }

    /** The index of the column at fault; less than 0 where it is no one column. */
    public int index() {
        return index;
    }

    /** The column that the header lacks, if that is the fault. */
    public Optional<Column> missing() {
        return Optional.ofNullable(missing);
    }
}
