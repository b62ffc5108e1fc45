package clustertakt.ui.inspector;

import clustertakt.analysis.Figures;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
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
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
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

    static List<Page.Item> ofCleaning(int index) {
        Function<Results, Optional<CleaningOutcome>> outcome = results -> run(results)
                .filter(run -> index < run.outcomes().size())
                .map(run -> run.outcomes().get(index));
        return List.of(
                new Page.Note(results -> results.chosen().feasible()
                        ? outcome.apply(results)
                                .map(unused -> Names.note(results.chosen(), index))
                                .orElse("")
                        : ""),
                time("Signal at", results -> outcome.apply(results).flatMap(it -> boxed(it.signalAt()))),
                time(
                        "Cleaning starts at",
                        results -> run(results)
                                .flatMap(run -> run.timeline().cleanings().stream()
                                        .filter(span -> span.trigger().equals(OptionalInt.of(index)))
                                        .findFirst()
                                        .map(Timeline.CleaningSpan::start))),
                time("Rhythm is back at", results -> outcome.apply(results).flatMap(it -> boxed(it.recoveredAt()))));
    }

    static List<Page.Item> ofWafer(int wafer, Optional<Place> at) {
        Function<Results, Optional<List<Transfer>>> route = results -> results.index()
                .filter(index -> wafer <= index.tool().wafers())
                .map(index -> index.transfersOfWafer(wafer));
        Function<Results, Optional<Stay>> stay = results -> route.apply(results)
                .flatMap(legs -> stays(results.tool(), legs)
                        .filter(it -> at.equals(Optional.of(it.station())))
                        .findFirst());
        Function<Results, Optional<Stay>> processed =
                stay.andThen(found -> found.filter(it -> it.doneAt() > it.start() || Double.isFinite(it.deadline())));
        Function<Results, Optional<Stay>> back = results -> route.apply(results)
                .flatMap(legs -> stays(results.tool(), legs)
                        .filter(it -> at.equals(Optional.of(it.station())))
                        .skip(1)
                        .findFirst());
        return List.of(
                new Page.Fact(
                        "In",
                        results -> stay.apply(results).map(it -> results.tool().nameOf(it.station()))),
                time("Placed by", stay.andThen(it -> it.map(Stay::start))),
                time("Processed by", processed.andThen(it -> it.map(Stay::doneAt))),
                time("Picked at", stay.andThen(it -> it.map(Stay::unloadAt))),
                time("Stays", stay.andThen(it -> it.map(Stay::sojourn))),
                time("Stays on its way back", back.andThen(it -> it.map(Stay::sojourn))),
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
                        results -> route.apply(results)
                                .flatMap(legs -> stays(results.tool(), legs)
                                        .map(Stay::residencyMargin)
                                        .min(Double::compare))));
    }

    private static Stream<Stay> stays(Tool tool, List<Transfer> legs) {
        return IntStream.range(1, legs.size()).mapToObj(leg -> RunIndex.stay(tool, legs.get(leg - 1), legs.get(leg)));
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

    private static Optional<Run> run(Results results) {
        return results.chosen().run();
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
