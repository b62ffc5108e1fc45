package clustertakt.io.internal.table;

/** Why a table gives no recipe, with the place that the preview points at. */
public final class TableFault extends Exception {
    private static final long serialVersionUID = 1L;

    private final int row;
    private final int index;

    TableFault(String message) {
        this(message, 0, -1);
    }

    TableFault(Grid grid, Grid.Row row, int index, String cause) {
        this(grid.place(row) + ", " + grid.column(index) + ": " + cause, row.number(), index);
    }

    TableFault(String message, int row, int index) {
        super(message, null, false, false);
        this.row = row;
        this.index = index;
    }

    /** The number of the row at fault; 0 where it is no one row. */
    public int row() {
        return row;
    }

    /** The index of the column at fault; less than 0 where it is no one column. */
    public int index() {
        return index;
    }
}
