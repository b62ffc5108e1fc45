package clustertakt.io.internal.table;

import clustertakt.model.BufferStep;
import clustertakt.model.CleaningRule;
import clustertakt.model.Limits;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Step;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Owner;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Makes a process step or a buffer of a row. */
final class Steps {
    private static final Set<Column> READ_APART = Set.of(Column.PROCESS, Column.SPREAD, Column.CLEAN_TIME);

    private Steps() {}

    static Step of(TableRow row) throws TableFault {
        return row.isBuffer() ? buffer(row) : process(row);
    }

    private static Step process(TableRow row) throws TableFault {
        int chambers = row.count(Column.CHAMBERS, Limits.CHAMBERS);
        Spread time = row.timeWithSpread(Column.PROCESS);
        if (time.process() == 0) {
            throw row.refusal(Column.PROCESS, "a process time must be more than 0 s.");
        }
        OptionalDouble beside = row.optionalTime(Column.SPREAD);
        double spread = time.spread().orElse(beside.orElse(0));
        if (!Seconds.same(spread, beside.orElse(spread))) {
            throw row.refusal(Column.SPREAD, "this differs from the ± in the Process cell. Keep one of them.");
        } else if (!(spread >= 0 && spread < time.process())) {
            throw row.refusal(
                    beside.isPresent() ? Column.SPREAD : Column.PROCESS,
                    "a spread must be from 0 to less than the process time of " + Seconds.text(time.process()) + ".");
        }
        ProcessStep step = new ProcessStep(chambers, time.process(), ProcessStep.NO_LIMIT)
                .withName(row.name(Column.STEP, Column.STEP_NAME))
                .withSpread(spread);
        if (row.hasOtherThanZero(Column.CLEAN_EVERY) || row.hasOtherThanZero(Column.CLEAN_TIME)) {
            step = step.withCleanEvery(Optional.of(
                    new CleaningRule(row.count(Column.CLEAN_EVERY, Limits.WAFERS), row.time(Column.CLEAN_TIME))));
        }
        List<Integer> down = row.chambers(Column.DOWN, chambers);
        if (down.size() == chambers) {
            throw row.refusal(Column.DOWN, "at least one chamber of the step must stay up.");
        }
        return withTimes(row, Owner.STEP, step.withDown(down));
    }

    private static Step buffer(TableRow row) throws TableFault {
        for (Column column :
                List.of(Column.CHAMBERS, Column.PROCESS, Column.RESIDENCY, Column.CLEAN_EVERY, Column.CLEAN_TIME)) {
            boolean given = row.hasOtherThanZero(column) && (column != Column.RESIDENCY || row.hasLimit(column));
            if (given
                    && !row.cell(column).merged()
                    && (ClusterRows.number(row.text(column)).orElse(0) != 1 || column != Column.CHAMBERS)) {
                throw row.refusal(
                        column,
                        "a buffer holds one wafer to a slot, and this cell must be empty."
                                + switch (column) {
                                    case CHAMBERS -> " Its parallel modules go in a column Modules.";
                                    case PROCESS, RESIDENCY ->
                                        " A wafer passes it twice, so its times go in columns Out "
                                                + column.title().toLowerCase(Locale.ROOT) + " and Back "
                                                + column.title().toLowerCase(Locale.ROOT) + ".";
                                    default -> "";
                                });
            }
        }
        BufferStep buffer = new BufferStep(
                row.isNamedBuffer(Column.STEP) ? row.text(Column.STEP_NAME) : row.name(Column.STEP, Column.STEP_NAME));
        return withTimes(
                row,
                Owner.BUFFER,
                buffer.withModules(row.has(Column.MODULES) ? row.count(Column.MODULES, Limits.MODULES) : 1)
                        .withSlots(row.has(Column.SLOTS) ? row.count(Column.SLOTS, Limits.SLOTS) : 1));
    }

    /** Adds every time that the row gives and that has no reading of its own above. */
    private static <T> T withTimes(TableRow row, Owner<T> owner, T bare) throws TableFault {
        T part = bare;
        for (Column column : Column.of(owner)) {
            Field field = column.field().orElseThrow();
            if (column.kind() == Column.Kind.TIME && !READ_APART.contains(column) && row.has(column)) {
                double time = field.sort() == Field.Sort.LIMIT ? row.limit(column) : row.time(column);
                part = field.setIn(owner, part, OptionalDouble.of(time));
            }
        }
        return part;
    }
}
