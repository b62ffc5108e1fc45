package clustertakt.io.export;

import clustertakt.model.Tool;
import clustertakt.model.internal.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A table whose rows are made as they are written, since a run can have millions.
 *
 * @param row gives the cells of a row, from 0: strings, empty where there is no value, or numbers
 */
record Table(String name, List<String> headings, int rowCount, IntFunction<List<?>> row) {
    Table(String name, List<String> headings, List<? extends List<?>> rows) {
        this(name, headings, rows.size(), rows::get);
    }

    /** A cell rounded to a millionth; empty where there is no value, or no limit. */
    static Object number(double value) {
        return Double.isFinite(value) ? (Object) (Math.rint(value * 1e6) / 1e6 + 0.0) : "";
    }

    /**
     * Where the tool has lots, with two more columns for the lot and the recipe of each row's wafer.
     *
     * @param waferColumn holds the wafer's number, or nothing
     */
    Table withLots(Tool tool, int waferColumn) {
        if (!tool.hasLots()) {
            return this;
        }
        Job job = new Job(tool);
        return new Table(
                name,
                Stream.concat(headings.stream(), Stream.of("Lot", "Recipe")).toList(),
                rowCount,
                index -> {
                    List<Object> cells = new ArrayList<>(row.apply(index));
                    cells.addAll(
                            cells.get(waferColumn) instanceof Integer wafer
                                    ? List.of(
                                            tool.lotName(job.lotOf(wafer - 1)),
                                            job.routeOf(wafer - 1).recipe().name())
                                    : List.of("", ""));
                    return cells;
                });
    }
}
