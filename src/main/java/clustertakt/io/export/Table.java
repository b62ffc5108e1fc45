package clustertakt.io.export;

import java.util.List;
import java.util.function.IntFunction;

/**
 * A table whose rows are made as they are written, since a run can have millions.
 *
 * @param row gives the cells of a row, from 0: strings, empty where there is no value, or numbers
 */
record Table(String name, List<String> headings, int rowCount, IntFunction<List<?>> row) {
    Table(String name, List<String> headings, List<? extends List<?>> rows) {
        this(name, headings, rows.size(), rows::get);
    }
}
