package clustertakt.ui.inspector;

import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.Names;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.model.BufferStep;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Workload;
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
                time("Run takes", results -> run(results).map(Run::makespan)),
                time("Lost to cleaning", results -> run(results).map(Run::lostTime)),
                new Page.Fact(
                        "Virtual wafers", results -> run(results).map(run -> String.valueOf(run.virtualWafers()))),
                time("Least residency margin", results -> results.index().map(RunIndex::leastResidencyMargin)),
                new Page.Fact(
                        "Bottleneck",
                        results -> results.chosen()
                                .rhythm()
                                .map(rhythm -> results.tool().namesOf(rhythm.bottleneck()))));
    }

    static List<Page.Item> ofRobot(int cluster) {
        Place robot = new Place.OfRobot(cluster);
        return List.of(
                time("Least work in a cycle", results -> workload(results, robot)),
                time(
                        "Wait in a cycle",
                        results -> rhythm(results, robot)
                                .map(rhythm -> rhythm.waits().get(cluster - 1).stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum())),
                new Page.Fact(
                        "Waits ω, from step 0",
                        results -> rhythm(results, robot)
                                .map(rhythm -> rhythm.waits().get(cluster - 1).stream()
                                        .map(Phrases::time)
                                        .collect(Collectors.joining(", ")))),
                pace(robot));
    }

    static List<Page.Item> ofStep(Place.OfStep at) {
        return List.of(
                time("Wafer stays τ", results -> rhythm(results, at).map(it -> it.sojourn(results.tool(), at))),
                time(
                        "Residency margin",
                        results -> rhythm(results, at)
                                .map(it -> results.tool().step(at).longestStay() - it.sojourn(results.tool(), at))),
                time("Shortest cycle it allows", results -> workload(results, at)),
                pace(at));
    }

    static List<Page.Item> ofBuffer(Station.Buffer at) {
        return List.of(
                new Page.Note(results -> tool(results, at)
                        .map(tool -> purpose(tool, at.cluster()))
                        .orElse("")),
                time("Shortest cycle it allows", results -> workload(results, at)),
                pace(at));
    }

    private static String purpose(Tool tool, int cluster) {
        BufferStep buffer = tool.buffer(cluster);
        return (buffer.modules() > 1 ? "Each module holds " : "Holds ")
                + (buffer.slots() > 1 ? "one wafer going out and one coming back" : "one wafer, going either way,")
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
                time("Loaded by", stay.andThen(it -> it.map(Stay::start))),
                time("Processed by", processed.andThen(it -> it.map(Stay::doneAt))),
                time("Unloaded at", stay.andThen(it -> it.map(Stay::unloadAt))),
                time("Stays τ", stay.andThen(it -> it.map(Stay::sojourn))),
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

    private static Optional<Double> workload(Results results, Place place) {
        return Workload.of(new Itinerary(results.tool())).stream()
                .filter(load -> load.place().equals(place))
                .map(Workload::least)
                .findFirst();
    }

    private static Page.Fact pace(Place place) {
        return new Page.Fact(
                "Sets the pace",
                results ->
                        rhythm(results, place).map(rhythm -> rhythm.bottleneck().contains(place) ? "yes" : "no"));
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
