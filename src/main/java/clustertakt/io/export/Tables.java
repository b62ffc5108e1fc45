package clustertakt.io.export;

import static clustertakt.io.export.Table.number;

import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.Pickup;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.WaitTable;
import clustertakt.io.RecipeTable;
import clustertakt.io.internal.table.WorkSheets;
import clustertakt.model.Chamber;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Job;
import clustertakt.model.internal.Route;
import clustertakt.model.internal.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The tables of a run. Times are seconds on the run's clock, rounded to the microsecond. */
final class Tables {
    private Tables() {}

    /** Those that the run has: with lots there are no cycles, so no waits and no order. */
    static List<Table> all(Results results) {
        RunIndex index = results.index().orElseThrow();
        Tool tool = index.tool();
        List<Table> tables = new ArrayList<>(List.of(SummaryTables.summary(results)));
        if (tool.hasLots()) {
            tables.addAll(List.of(SummaryTables.lots(index.plan()), schedule(index)));
        } else {
            tables.addAll(List.of(schedule(index), waits(index)));
        }
        tables.addAll(List.of(sojourns(index), cleanings(index)));
        tables.addAll(recipe(tool));
        index.plan().rhythm().ifPresent(rhythm -> tables.add(order(index, rhythm)));
        if (tool.hasLoadLocks()) {
            tables.add(OperationTables.locks(index));
        }
        tables.add(OperationTables.inTimeOrder(index));
        return tables;
    }

    /** The recipe table, and then the sheets of recipes and lots where the tool has any. */
    static List<Table> recipe(Tool tool) {
        RecipeTable table = RecipeTable.of(tool);
        List<Table> tables = new ArrayList<>(List.of(new Table("Recipe", table.headings(), table.rows())));
        WorkSheets.write(tool).forEach(sheet -> tables.add(new Table(sheet.name(), sheet.headings(), sheet.rows())));
        return tables;
    }

    /** Every transfer, in the order in which they start. */
    static Table schedule(RunIndex index) {
        Tool tool = index.tool();
        List<Transfer> transfers = index.run().timeline().transfers().stream()
                .sorted(Comparator.comparingDouble(Transfer::unloadAt))
                .toList();
        List<String> headings = List.of(
                "Wafer",
                "Robot",
                "From",
                "From name",
                "To",
                "To name",
                "Unload starts (s)",
                "Load starts (s)",
                "Load ends (s)",
                "Unload ends (s)",
                "Arm",
                "Hold (s)");
        return new Table("Schedule", headings, transfers.size(), row -> {
                    Transfer transfer = transfers.get(row);
                    return List.of(
                            transfer.wafer(),
                            transfer.robot(),
                            transfer.from().id(),
                            name(tool, transfer.from()),
                            transfer.to().id(),
                            name(tool, transfer.to()),
                            number(transfer.unloadAt()),
                            number(transfer.loadAt()),
                            number(transfer.loadedAt()),
                            number(transfer.unloadedAt()),
                            transfer.arm(),
                            number(transfer.hold(tool)));
                })
                .withLots(tool, 0);
    }

    /** Every wait, by cycle and robot, and then in the robot's own order. */
    static Table waits(RunIndex index) {
        Tool tool = index.tool();
        List<Pickup> pickups = Pickup.of(tool, index.plan().rhythm().orElseThrow());
        WaitTable waits = index.run().waits();
        List<String> headings = List.of(
                "Cycle",
                "Cycle starts (s)",
                "Robot",
                "Before step",
                "Step name",
                "Wait (s)",
                "Steady wait (s)",
                "Change (s)",
                "Hold (s)",
                "Carries a wafer",
                "Steady hold (s)");
        return new Table("Robot waits", headings, waits.cycleCount() * pickups.size(), row -> {
            int cycle = row / pickups.size();
            Pickup pickup = pickups.get(row % pickups.size());
            double wait = waits.waitBefore(cycle, pickup.cluster(), pickup.step());
            return List.of(
                    cycle,
                    number(waits.cycleStart(cycle)),
                    pickup.cluster(),
                    pickup.step(),
                    tool.nameOf(pickup.source()),
                    number(wait),
                    number(pickup.steadyWait()),
                    number(wait - pickup.steadyWait()),
                    number(waits.hold(cycle, pickup.cluster(), pickup.step())),
                    waits.idle(cycle, pickup.cluster(), pickup.step()) ? "no" : "yes",
                    number(pickup.steadyHold()));
        });
    }

    /** Every stay in a chamber or a buffer, by wafer and then along its route. */
    static Table sojourns(RunIndex index) {
        Tool tool = index.tool();
        Job job = new Job(tool);
        List<Transfer> all = index.run().timeline().transfers();
        int[] arrivals = IntStream.range(0, all.size())
                .filter(it -> !(all.get(it).to() instanceof Station.LoadLock))
                .toArray();
        List<String> headings = List.of(
                "Wafer",
                "Module",
                "Step name",
                "Load ends (s)",
                "Unload starts (s)",
                "Sojourn (s)",
                "Process (s)",
                "Stay after process (s)",
                "Residency limit (s)",
                "Margin (s)",
                "Spread (s)",
                "Direction");
        return new Table("Sojourns", headings, arrivals.length, row -> {
                    Transfer in = all.get(arrivals[row]);
                    Route route = job.routeOf(in.wafer() - 1);
                    Visit visit = route.visit(in.leg() + 1);
                    double spread = visit.isChamber() ? spreadOf(route, in.leg() + 1) : 0;
                    double process = visit.shortestStay() - spread;
                    double start = in.loadAt() + visit.load();
                    double end = all.get(arrivals[row] + 1).unloadAt();
                    return List.of(
                            in.wafer(),
                            in.to().id(),
                            name(tool, in.to()),
                            number(start),
                            number(end),
                            number(end - start),
                            process > 0 ? number(process) : "",
                            process > 0 ? number(end - start - process) : "",
                            number(visit.longestStay() - visit.shortestStay() + 2 * spread),
                            number(start + visit.longestStay() - end),
                            spread > 0 ? number(spread) : "",
                            in.to() instanceof Station.Buffer module
                                    ? in.robot() == module.cluster() ? "out" : "back"
                                    : "");
                })
                .withLots(tool, 0);
    }

    /** The visits to chambers are the recipe's stops, in their order. */
    private static double spreadOf(Route route, int visit) {
        long stop = IntStream.range(1, visit)
                .filter(it -> route.visit(it).isChamber())
                .count();
        return route.recipe()
                .route()
                .get((int) stop)
                .appliedTo(route.step(visit))
                .spread();
    }

    /** Each robot's loads and unloads in a cycle of the steady rhythm. */
    private static Table order(RunIndex index, Rhythm rhythm) {
        List<List<?>> rows = new ArrayList<>();
        for (int robot = 1; robot <= rhythm.order().size(); robot++) {
            int place = 1;
            for (Rhythm.Operation operation : rhythm.order().get(robot - 1)) {
                Station station =
                        operation.station() instanceof Station.Buffer module ? module.whole() : operation.station();
                rows.add(List.of(
                        robot,
                        place++,
                        operation.isLoad() ? "load" : "unload",
                        operation.step(),
                        name(index.tool(), station),
                        operation.lead(),
                        number(operation.start()),
                        number(operation.end())));
            }
        }
        return new Table(
                "Robot order",
                List.of(
                        "Robot",
                        "Place in cycle",
                        "Operation",
                        "Step",
                        "Step name",
                        "Cycle of wafer 1",
                        "Starts for wafer 1 (s)",
                        "Ends for wafer 1 (s)"),
                rows);
    }

    private static Table cleanings(RunIndex index) {
        List<Timeline.CleaningSpan> spans = index.run().timeline().cleanings();
        List<String> headings = List.of("Module", "Step name", "Starts (s)", "Ends (s)", "Cause");
        return new Table("Cleanings", headings, spans.size(), row -> {
            Timeline.CleaningSpan span = spans.get(row);
            return List.of(
                    span.chamber().id(),
                    name(index.tool(), span.chamber()),
                    number(span.start()),
                    number(span.end()),
                    span.trigger().isPresent() ? "triggered" : Names.ofCauses(span));
        });
    }

    static String name(Tool tool, Station station) {
        return tool.nameOf(station instanceof Chamber chamber ? chamber.ofStep() : station);
    }
}
