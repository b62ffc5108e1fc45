package clustertakt.io.export;

import static clustertakt.io.export.Table.number;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.RobotAct;
import clustertakt.analysis.internal.run.LockPressure;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a controls engineer takes over: everything that the tool does, with its start and end. */
final class OperationTables {
    private record Operation(double start, double end, Supplier<List<?>> cells) {}

    private record Change(Station.Buffer module, LockPressure.Span span) {}

    private OperationTables() {}

    /** Every pick, place, pump, vent, cleaning and seasoning, by its start. */
    static Table inTimeOrder(RunIndex index) {
        Tool tool = index.tool();
        List<Operation> all = new ArrayList<>();
        for (RobotAct act : RobotAct.of(tool, index.run().timeline())) {
            Transfer transfer = act.transfer();
            all.add(new Operation(
                    act.start(),
                    act.end(),
                    () -> List.of(
                            act.pick() ? "pick" : "place",
                            act.station().id(),
                            Names.of(tool, act.station()),
                            transfer.robot(),
                            transfer.arm(),
                            transfer.wafer(),
                            number(act.idle()),
                            "")));
        }
        for (Change change : changes(index)) {
            all.add(ofModule(
                    tool,
                    change.module(),
                    change.span().state() == LockPressure.State.PUMPING ? "pump" : "vent",
                    change.span().start(),
                    change.span().end(),
                    ""));
        }
        for (Timeline.CleaningSpan span : index.run().timeline().cleanings()) {
            all.add(ofModule(
                    tool,
                    span.chamber(),
                    span.isSeasoning() ? "season" : "clean",
                    span.start(),
                    span.end(),
                    Names.ofCauses(span)));
        }
        all.sort(Comparator.comparingDouble(Operation::start));
        List<String> headings = List.of(
                "Starts (s)",
                "Ends (s)",
                "Operation",
                "Module",
                "Module name",
                "Robot",
                "Arm",
                "Wafer",
                "Robot waits before (s)",
                "Cause");
        return new Table("Operations", headings, all.size(), row -> {
                    Operation operation = all.get(row);
                    return Stream.concat(
                                    Stream.of(number(operation.start()), number(operation.end())),
                                    operation.cells().get().stream())
                            .toList();
                })
                .withLots(tool, headings.indexOf("Wafer"));
    }

    private static Operation ofModule(Tool tool, Station module, String what, double start, double end, String cause) {
        return new Operation(
                start, end, () -> List.of(what, module.id(), Names.of(tool, module), "", "", "", "", cause));
    }

    /** Every pump and vent, by module and then by time. */
    static Table locks(RunIndex index) {
        return new Table(
                "Load locks",
                List.of("Module", "State", "Starts (s)", "Ends (s)"),
                changes(index).stream()
                        .map(it -> List.of(
                                it.module().id(),
                                it.span().state().title().toLowerCase(Locale.ROOT),
                                number(it.span().start()),
                                number(it.span().end())))
                        .toList());
    }

    private static List<Change> changes(RunIndex index) {
        return IntStream.range(1, index.tool().clusterCount())
                .boxed()
                .flatMap(cluster -> index.tool().bufferModules(cluster).stream())
                .flatMap(module -> LockPressure.of(index, module).stream()
                        .flatMap(pressure -> pressure.spans().stream())
                        .filter(span -> span.state().changes())
                        .map(span -> new Change(module, span)))
                .toList();
    }
}
