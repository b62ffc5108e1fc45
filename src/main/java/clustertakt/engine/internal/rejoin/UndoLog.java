package clustertakt.engine.internal.rejoin;

import java.util.Arrays;

/** Tables of integers whose changes can be taken back together. */
final class UndoLog {
    /** Grows as it is written. */
    final class Table {
        private int[] values = new int[256];

        int get(int index) {
            return values[index];
        }

        void set(int index, int value) {
            if (index >= values.length) {
                values = Arrays.copyOf(values, 2 * index);
            }
            if (changes == tables.length) {
                tables = Arrays.copyOf(tables, 2 * changes);
                indices = Arrays.copyOf(indices, 2 * changes);
                before = Arrays.copyOf(before, 2 * changes);
            }
            tables[changes] = this;
            indices[changes] = index;
            before[changes++] = values[index];
            values[index] = value;
        }
    }

    private int changes;
    private Table[] tables = new Table[1024];
    private int[] indices = new int[1024];
    private int[] before = new int[1024];

    Table newTable() {
        return new Table();
    }

    int mark() {
        return changes;
    }

    void undoTo(int mark) {
        while (changes > mark) {
            changes--;
            tables[changes].values[indices[changes]] = before[changes];
        }
    }
}
