package clustertakt.io.internal.table;

import clustertakt.model.BufferStep;
import clustertakt.model.CleaningRule;
import clustertakt.model.Handling;
import clustertakt.model.Limits;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Step;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Makes a process step or a buffer of a row. */
final class Steps {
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
        return new ProcessStep(
                row.name(Column.STEP, Column.STEP_NAME),
                chambers,
                time.process(),
                row.limit(Column.RESIDENCY),
                row.hasOtherThanZero(Column.CLEAN_EVERY) || row.hasOtherThanZero(Column.CLEAN_TIME)
                        ? Optional.of(new CleaningRule(
                                row.count(Column.CLEAN_EVERY, Limits.WAFERS), row.time(Column.CLEAN_TIME)))
                        : Optional.empty(),
                spread,
                handling(row, Column.STEP_LOAD, Column.STEP_UNLOAD));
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
        boolean lock = row.has(Column.PUMP) || row.has(Column.VENT);
        return new BufferStep(
                row.isNamedBuffer(Column.STEP) ? row.text(Column.STEP_NAME) : row.name(Column.STEP, Column.STEP_NAME),
                row.has(Column.MODULES) ? row.count(Column.MODULES, Limits.MODULES) : 1,
                row.has(Column.SLOTS) ? row.count(Column.SLOTS, Limits.SLOTS) : 1,
                lock
                        ? Optional.of(new BufferStep.Lock(
                                row.optionalTime(Column.PUMP).orElse(0),
                                row.optionalTime(Column.VENT).orElse(0)))
                        : Optional.empty(),
                new BufferStep.Passage(
                        row.optionalTime(Column.OUT_PROCESS).orElse(0),
                        row.limit(Column.OUT_RESIDENCY),
                        handling(row, Column.OUT_LOAD, Column.OUT_UNLOAD)),
                new BufferStep.Passage(
                        row.optionalTime(Column.BACK_PROCESS).orElse(0),
                        row.limit(Column.BACK_RESIDENCY),
                        handling(row, Column.BACK_LOAD, Column.BACK_UNLOAD)));
    }

    private static Handling handling(TableRow row, Column load, Column unload) throws TableFault {
        return new Handling(row.optionalTime(load), row.optionalTime(unload));
    }
}
