package clustertakt.io.export;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.Verdicts;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.WaitTable;
import clustertakt.io.RecipeTable;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The tables of a run. Times are seconds on the run's clock, rounded to the microsecond. */
final class Tables {
    private Tables() {}

    static List<Table> all(RunIndex index) {
        return List.of(
                summary(index), schedule(index), waits(index), sojourns(index), cleanings(index), recipe(index.tool()));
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
                "Load ends (s)");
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
                    time(transfer.loadAt()
                            + tool.cluster(transfer.robot()).robot().load()));
        });
    }

    /** Every wait, by cycle and robot, and then in the robot's own order. */
    static Table waits(RunIndex index) {
        record Stop(int robot, int step) {}
        Tool tool = index.tool();
        List<Stop> stops = new ArrayList<>();
        for (int robot = 1; robot <= tool.clusterCount(); robot++) {
            for (int step = tool.cluster(robot).stepCount(); step >= 0; step--) {
                stops.add(new Stop(robot, step));
            }
        }
        WaitTable waits = index.run().waits();
        Rhythm rhythm = index.plan().rhythm().orElseThrow();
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
                "Carries a wafer");
        return new Table("Robot waits", headings, waits.cycleCount() * stops.size(), row -> {
            int cycle = row / stops.size();
            Stop stop = stops.get(row % stops.size());
            double wait = waits.waitBefore(cycle, stop.robot(), stop.step());
            double steady = rhythm.waitBefore(stop.robot(), stop.step());
            return List.of(
                    cycle,
                    time(waits.cycleStart(cycle)),
                    stop.robot(),
                    stop.step(),
                    name(tool, station(tool, stop.robot(), stop.step())),
                    time(wait),
                    time(steady),
                    time(wait - steady),
                    time(waits.hold(cycle, stop.robot(), stop.step())),
                    waits.idle(cycle, stop.robot(), stop.step()) ? "no" : "yes");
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
                "Margin (s)");
        return new Table("Sojourns", headings, tool.wafers() * stays, row -> {
            List<Transfer> route = index.transfersOfWafer(row / stays + 1);
            Stay stay = RunIndex.stay(tool, route.get(row % stays), route.get(row % stays + 1));
            boolean chamber = stay.station() instanceof Chamber;
            return List.of(
                    stay.wafer(),
                    stay.station().id(),
                    name(tool, stay.station()),
                    time(stay.start()),
                    time(stay.unloadAt()),
                    time(stay.sojourn()),
                    chamber ? time(stay.doneAt() - stay.start()) : "",
                    chamber ? time(stay.unloadAt() - stay.doneAt()) : "",
                    time(stay.deadline() - stay.doneAt()),
                    time(stay.residencyMargin()));
        });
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
        plan.problem().ifPresent(problem -> rows.add(3, List.of("Reason", problem.sentence())));
        return new Table("Summary", List.of("Figure", "Value"), rows);
    }

    /** A module of the step, which counts from 0. */
    private static Station station(Tool tool, int cluster, int step) {
        if (step == 0) {
            return cluster == 1 ? Station.LOAD_LOCK : new Station.Buffer(cluster - 1);
        }
        return tool.cluster(cluster).step(step) instanceof BufferStep
                ? new Station.Buffer(cluster)
                : new Chamber(cluster, step, 1);
    }

    private static String name(Tool tool, Station station) {
        return tool.nameOf(station instanceof Chamber chamber ? chamber.ofStep() : station);
    }

    /** Empty where it is unlimited. */
    private static Object time(double seconds) {
        return Double.isFinite(seconds) ? (Object) (Math.rint(seconds * 1e6) / 1e6 + 0.0) : "";
    }
}
