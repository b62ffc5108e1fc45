package clustertakt.io.export;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.Pickup;
import clustertakt.analysis.internal.RhythmWords;
import clustertakt.analysis.internal.run.LockPressure;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.WaitTable;
import clustertakt.io.RecipeTable;
import clustertakt.model.Chamber;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The tables of a run. Times are seconds on the run's clock, rounded to the microsecond. */
final class Tables {
    private Tables() {}

    static List<Table> all(RunIndex index) {
        List<Table> tables = new ArrayList<>(List.of(
                summary(index),
                schedule(index),
                waits(index),
                sojourns(index),
                cleanings(index),
                recipe(index.tool())));
        tables.add(order(index));
        if (index.tool().hasLoadLocks()) {
            tables.add(locks(index));
        }
        return tables;
    }

    static Table recipe(Tool tool) {
        RecipeTable table = RecipeTable.of(tool);
        return new Table("Recipe", table.headings(), table.rows());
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
                    time(transfer.unloadAt()),
                    time(transfer.loadAt()),
                    time(transfer.loadedAt()),
                    time(transfer.unloadedAt()),
                    transfer.arm(),
                    time(transfer.hold(tool)));
        });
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
                    time(waits.cycleStart(cycle)),
                    pickup.cluster(),
                    pickup.step(),
                    tool.nameOf(pickup.source()),
                    time(wait),
                    time(pickup.steadyWait()),
                    time(wait - pickup.steadyWait()),
                    time(waits.hold(cycle, pickup.cluster(), pickup.step())),
                    waits.idle(cycle, pickup.cluster(), pickup.step()) ? "no" : "yes",
                    time(pickup.steadyHold()));
        });
    }

    /** Every stay in a chamber or a buffer, by wafer and then along its route. */
    static Table sojourns(RunIndex index) {
        Tool tool = index.tool();
        int stays = index.transfersOfWafer(1).size() - 1;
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
        return new Table("Sojourns", headings, tool.wafers() * stays, row -> {
            List<Transfer> route = index.transfersOfWafer(row / stays + 1);
            Transfer in = route.get(row % stays);
            Stay stay = RunIndex.stay(tool, in, route.get(row % stays + 1));
            double spread = stay.station() instanceof Chamber chamber
                    ? tool.step(chamber.ofStep()).spread()
                    : 0;
            double process = stay.doneAt() - stay.start() - spread;
            return List.of(
                    stay.wafer(),
                    stay.station().id(),
                    name(tool, stay.station()),
                    time(stay.start()),
                    time(stay.unloadAt()),
                    time(stay.sojourn()),
                    process > 0 ? time(process) : "",
                    process > 0 ? time(stay.sojourn() - process) : "",
                    time(stay.deadline() - stay.doneAt() + 2 * spread),
                    time(stay.residencyMargin()),
                    spread > 0 ? time(spread) : "",
                    stay.station() instanceof Station.Buffer module
                            ? in.robot() == module.cluster() ? "out" : "back"
                            : "");
        });
    }

    /** Each robot's loads and unloads in a cycle of the steady rhythm. */
    private static Table order(RunIndex index) {
        Rhythm rhythm = index.plan().rhythm().orElseThrow();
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
                        time(operation.start()),
                        time(operation.end())));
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

    /** Every pump and vent, by module and then by time. */
    private static Table locks(RunIndex index) {
        List<List<?>> rows = new ArrayList<>();
        for (int cluster = 1; cluster < index.tool().clusterCount(); cluster++) {
            for (Station.Buffer module : index.tool().bufferModules(cluster)) {
                LockPressure.of(index, module).stream()
                        .flatMap(pressure -> pressure.spans().stream())
                        .filter(span -> span.state().changes())
                        .forEach(span -> rows.add(List.of(
                                module.id(),
                                span.state().title().toLowerCase(Locale.ROOT),
                                time(span.start()),
                                time(span.end()))));
            }
        }
        return new Table("Load locks", List.of("Module", "State", "Starts (s)", "Ends (s)"), rows);
    }

    private static Table cleanings(RunIndex index) {
        List<Timeline.CleaningSpan> spans = index.run().timeline().cleanings();
        List<String> headings = List.of("Module", "Step name", "Starts (s)", "Ends (s)", "Cause");
        return new Table("Cleanings", headings, spans.size(), row -> {
            Timeline.CleaningSpan span = spans.get(row);
            return List.of(
                    span.chamber().id(),
                    name(index.tool(), span.chamber()),
                    time(span.start()),
                    time(span.end()),
                    span.trigger().isPresent() ? "triggered" : "periodic");
        });
    }

    private static Table summary(RunIndex index) {
        Plan plan = index.plan();
        List<List<?>> rows = new ArrayList<>(List.of(
                List.of("Tool", plan.tool().name()),
                List.of("Method", plan.method().title()),
                List.of("Verdict", Verdicts.headline(plan)),
                List.of("Cycle time (s)", time(plan.rhythm().orElseThrow().cycleTime())),
                List.of("Wafers in run", plan.tool().wafers())));
        if (plan.feasible()) {
            rows.add(List.of("Throughput (wafers/h)", time(plan.wafersPerHour().orElseThrow())));
            rows.add(List.of("Lost time (s)", time(index.run().lostTime())));
            rows.add(List.of("Virtual wafers", index.run().virtualWafers()));
            rows.add(List.of("Run ends (s)", time(index.run().makespan())));
        }
        Rhythm rhythm = plan.rhythm().orElseThrow();
        rows.add(List.of("Cycle time bound (s)", time(rhythm.cycleTimeBound())));
        rows.add(List.of("Pace", RhythmWords.pace(plan.tool(), rhythm)));
        if (plan.feasible()) {
            index.run().lostTimeBound().ifPresent(bound -> rows.add(List.of("Lost time bound (s)", time(bound))));
            index.run().makespanBound().ifPresent(bound -> rows.add(List.of("Run end bound (s)", time(bound))));
            index.run()
                    .longRun()
                    .ifPresent(rate -> rows.addAll(List.of(
                            List.of("Throughput limit (wafers/h)", time(rate.limitPerHour())),
                            List.of("Long run: lost time a wafer (s)", time(rate.lostTimePerWafer(rhythm))),
                            List.of("Long run: least residency margin (s)", time(rate.residencyMargin())),
                            List.of("Long run: longest hold (s)", time(rate.longestHold())))));
        }
        plan.problem().ifPresent(problem -> rows.add(3, List.of("Reason", problem.sentence())));
        return new Table("Summary", List.of("Figure", "Value"), rows);
    }

    private static String name(Tool tool, Station station) {
        return tool.nameOf(station instanceof Chamber chamber ? chamber.ofStep() : station);
    }

    /** Empty where it is unlimited. */
    private static Object time(double seconds) {
        return Double.isFinite(seconds) ? (Object) (Math.rint(seconds * 1e6) / 1e6 + 0.0) : "";
    }
}
