package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import clustertakt.model.Seconds;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The values that several rows share: a cluster's robot, or the tool's settings. One row gives each, or all agree. */
record Shared(List<TableRow> rows, String owner) {
    /** The first row that gives the value. One whose step is left out counts only where no other does. */
    Optional<TableRow> source(Column column) throws TableFault {
        List<TableRow> all = rows.stream().filter(row -> row.has(column)).toList();
        List<TableRow> kept = all.stream().filter(row -> !row.isLeftOut()).toList();
        for (TableRow row : kept) {
            String value = value(row, column);
            String first = value(kept.get(0), column);
            if (!value.equalsIgnoreCase(first)) {
                throw row.refusal(
                        column,
                        value + " differs from the " + first + " in "
                                + kept.get(0).name() + ". " + owner + " has only one.");
            }
        }
        return (kept.isEmpty() ? all : kept).stream().findFirst();
    }

    OptionalDouble time(Column column) throws TableFault {
        Optional<TableRow> source = source(column);
        return source.isPresent() ? OptionalDouble.of(source.get().time(column)) : OptionalDouble.empty();
    }

    int count(Column column, int greatest, int otherwise) throws TableFault {
        Optional<TableRow> source = source(column);
        return source.isPresent() ? source.get().count(column, greatest) : otherwise;
    }

    private static String value(TableRow row, Column column) throws TableFault {
        if (column.kind() != Column.Kind.TIME) {
            return Spelling.quoted(row.key(column));
        }
        return row.hasLimit(column) ? Seconds.exact(row.time(column)) + " s" : "no limit";
    }
}
