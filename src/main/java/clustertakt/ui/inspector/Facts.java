package clustertakt.ui.inspector;

import clustertakt.analysis.Figures;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Results;
import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.Load;
import clustertakt.analysis.internal.Loads;
import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.Sojourns;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import clustertakt.ui.workspace.Selection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures that the inspector reads from the results. These can be of an older tool, which lacks the selection. */
final class Facts {
    private Facts() {}

    static List<Page.Item> ofRun() {
        return List.of(
                new Page.Heading("This run"),
                time("Run takes", results -> results.figures().map(Figures::runEnd)),
                new Page.Fact("Rate of this run", results -> results.figures().map(Metric.RUN_RATE::text)),
                time("Lost to cleaning", results -> results.figures().map(Figures::lostTime)),
                new Page.Fact(
                        "Virtual wafers",
                        results -> results.figures()
                                .filter(it -> it.virtualWafers() > 0)
                                .map(it -> String.valueOf(it.virtualWafers()))));
    }

    static List<Page.Item> ofLot(int index) {
        Function<Results, Optional<Plan.LotTimes>> times = results -> Optional.of(results.chosen())
                .filter(Plan::feasible)
                .flatMap(plan -> plan.lots().stream().skip(index).findFirst());
        return List.of(
                new Page.Fact(
                        "Its wafers",
                        times.andThen(lot -> lot.map(it -> it.firstWafer() + " to "
                                + (it.firstWafer() + it.lot().wafers() - 1)))),
                time("Starts at", times.andThen(it -> it.map(Plan.LotTimes::start))),
                time("Ends at", times.andThen(it -> it.map(Plan.LotTimes::end))));
    }

    static List<Page.Item> ofRobot(int cluster) {
        Place robot = new Place.OfRobot(cluster);
        return List.of(
                need(robot),
                new Page.Fact(
                        "Waits before each pick",
                        results -> rhythm(results, robot)
                                .map(rhythm -> rhythm.waits().get(cluster - 1).stream()
                                        .map(Phrases::time)
                                        .collect(Collectors.joining(", ")))),
                pace(robot));
    }

    static List<Page.Item> ofStep(Place.OfStep at) {
        return List.of(
                time("Steady stay", results -> rhythm(results, at).map(it -> it.sojourn(results.tool(), at))),
                time("Steady margin", results -> Sojourns.steadyMargin(results.chosen(), at)),
                need(at),
                pace(at));
    }

    static List<Page.Item> ofBuffer(Station.Buffer at) {
        return List.of(
                new Page.Note(results -> tool(results, at)
                        .map(tool -> purpose(tool, at.cluster()))
                        .orElse("")),
                need(at),
                pace(at));
    }

    private static String purpose(Tool tool, int cluster) {
        BufferStep buffer = tool.buffer(cluster);
        return (buffer.modules() > 1 ? "Each module holds " : "Holds ")
                + (buffer.slots() > 1 ? "one wafer going in and one coming back" : "one wafer, going either way,")
                + " between robots " + cluster + " and " + (cluster + 1) + ".";
    }

    /** Results in which the cleaning was still that of another chamber say nothing about it. */
    static List<Page.Item> ofCleaning(int index, Supplier<Tool> edited) {
        Function<Results, Optional<Run>> run = results -> results.chosen()
                .run()
                .filter(unused -> chamberOf(results.tool(), index).equals(chamberOf(edited.get(), index)));
        Function<Results, Optional<CleaningOutcome>> outcome =
                run.andThen(found -> found.filter(it -> index < it.outcomes().size())
                        .map(it -> it.outcomes().get(index)));
        Function<Results, Optional<Timeline.CleaningSpan>> span = run.andThen(found -> found.stream()
                .flatMap(it -> it.timeline().cleanings().stream())
                .filter(it -> it.trigger().equals(OptionalInt.of(index)))
                .findFirst());
        return List.of(
                new Page.Note(results -> outcome.apply(results)
                        .filter(unused -> results.chosen().feasible())
                        .map(unused -> Names.note(results.chosen(), index))
                        .orElse("")),
                time("Signal at", results -> outcome.apply(results).flatMap(it -> boxed(it.signalAt()))),
                time("Cleaning starts at", span.andThen(it -> it.map(Timeline.CleaningSpan::start))),
                edited.get().hasLots()
                        ? time("Cleaning ends at", span.andThen(it -> it.map(Timeline.CleaningSpan::end)))
                        : time(
                                "Rhythm is back at",
                                results -> outcome.apply(results).flatMap(it -> boxed(it.recoveredAt()))));
    }

    private static Optional<Chamber> chamberOf(Tool tool, int cleaning) {
        return tool.cleanings().stream().skip(cleaning).findFirst().map(Cleaning::chamber);
    }

    static List<Page.Item> ofWafer(Selection.OfWafer selected) {
        int wafer = selected.wafer();
        Function<Results, Optional<List<Transfer>>> route = results -> results.index()
                .filter(index -> wafer <= index.tool().wafers())
                .map(index -> index.transfersOfWafer(wafer));
        Function<Results, Optional<Stay>> stay = results -> stays(results, wafer)
                .filter(it -> it.visit() == selected.visit() && selected.at().equals(Optional.of(it.station())))
                .findFirst();
        Function<Results, Optional<Stay>> processed =
                stay.andThen(found -> found.filter(it -> it.doneAt() > it.start() || Double.isFinite(it.deadline())));
        return List.of(
                new Page.Fact("In", results -> stay.apply(results).map(it -> Names.of(results.tool(), it.station()))),
                time("Placed by", stay.andThen(it -> it.map(Stay::start))),
                time("Processed by", processed.andThen(it -> it.map(Stay::doneAt))),
                time("Picked at", stay.andThen(it -> it.map(Stay::unloadAt))),
                time("Stays", stay.andThen(it -> it.map(Stay::sojourn))),
                time("Residency margin", processed.andThen(it -> it.map(Stay::residencyMargin))),
                new Page.Heading("Whole route"),
                time(
                        "Enters the tool at",
                        route.andThen(it -> it.map(legs -> legs.get(0).unloadAt()))),
                time(
                        "Returns at",
                        results -> route.apply(results)
                                .map(legs -> legs.get(legs.size() - 1).loadedAt())),
                time(
                        "Least residency margin",
                        results ->
                                stays(results, wafer).map(Stay::residencyMargin).min(Double::compare)));
    }

    private static Stream<Stay> stays(Results results, int wafer) {
        return results.index().filter(index -> wafer <= index.tool().wafers()).stream()
                .flatMap(index -> IntStream.range(
                                1, index.transfersOfWafer(wafer).size())
                        .mapToObj(visit -> index.stay(wafer, visit)));
    }

    private static Page.Fact need(Place place) {
        return time(
                "Needs for each wafer",
                results -> Loads.of(results.chosen()).at(place).map(Load::need));
    }

    private static Page.Fact pace(Place place) {
        return new Page.Fact(
                "Busy",
                results -> results.figures()
                        .map(unused -> Loads.of(results.chosen()))
                        .map(loads -> loads.percent(place) + (loads.limits(place) ? ", the bottleneck" : "")));
    }

    private static Page.Fact time(String label, Function<Results, Optional<Double>> value) {
        return new Page.Fact(label, value.andThen(seconds -> seconds.map(Phrases::time)));
    }

    private static Optional<Tool> tool(Results results, Place place) {
        return Optional.of(results.tool()).filter(tool -> tool.has(place));
    }

    private static Optional<Rhythm> rhythm(Results results, Place place) {
        return tool(results, place).flatMap(tool -> results.chosen().rhythm());
    }

    private static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findFirst();
    }
}
