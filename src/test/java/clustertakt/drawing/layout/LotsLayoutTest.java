package clustertakt.drawing.layout;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Days;
import clustertakt.RealTools;
import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Recording;
import clustertakt.drawing.layout.internal.Keyframes;
import clustertakt.drawing.layout.internal.RobotOperation;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Place;
import clustertakt.model.Recipe;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LotsLayoutTest {
    private static final Tool DAY = Days.smallEtcher();

    private static List<String> atRest(Optional<Recipe> route) {
        Floorplan plan = new Floorplan(DAY, 1);
        Recording recording = new Recording();
        new LayoutPainter(plan, Palette.LIGHT, Optional.empty())
                .withRoute(route)
                .paint(recording, new Camera(0, 0, 1), plan.bounds());
        return recording.texts();
    }

    private static List<String> at(RunIndex index, double time) {
        Floorplan plan = new Floorplan(index.tool(), 1);
        Recording recording = new Recording();
        new LayoutPainter(plan, Palette.DARK, Optional.of(index.plan()))
                .paint(recording, new Camera(0, 0, 1), plan.bounds(), index, time);
        return recording.texts();
    }

    @Test
    void aChamberThatIsDownSaysSo() {
        assertThat(atRest(Optional.empty())).contains("3 down", "150 s").noneMatch(text -> text.startsWith("Stop"));
    }

    @Test
    void aRecipesStopsAreNumberedOnItsStepsWithItsOwnTimes() {
        assertThat(atRest(Optional.of(DAY.recipes().get(0))))
                .contains("Stops 1, 3", "Stop 2", "80, 60 s", "skipped")
                .doesNotContain("150 s");
    }

    @Test
    void theCaptionsNameTheLotsAndTheSeasoning() {
        RunIndex index = RunIndex.of(Planner.plan(DAY)).orElseThrow();
        Timeline.CleaningSpan seasoning = index.run().timeline().cleanings().get(0);
        Captions captions = new Captions(index);
        assertThat(captions.at(seasoning.start())).contains("Lot 1", "Etch chamber", "being seasoned");
        assertThat(at(index, seasoning.start() + 1)).contains("Season", "119 s", "1", "2", "3 down");
        assertThat(captions.at(index.plan().lots().get(1).start())).startsWith("Running Lot 1 and Lot 2 (Two passes)");
        assertThat(captions.at(index.run().makespan())).startsWith("Finished: 2 lots, 10 wafers in ");
    }

    @Test
    void aSignalStaysInTheCaptionWhateverElseIsCleanedUntilItsOwnSpanEnds() {
        Chamber strip = new Chamber(2, 2, 1);
        RunIndex index = RunIndex.of(Planner.plan(DAY.withCleanings(List.of(new Cleaning(strip, 2, 3, 400)))))
                .orElseThrow();
        double signal = index.run().outcomes().get(0).signalAt().orElseThrow();
        Timeline.CleaningSpan span = index.cleanings(strip).get(0);
        Captions captions = new Captions(index);
        for (double time = signal; time < Math.min(span.end(), index.run().makespan()); time += 5) {
            assertThat(captions.at(time))
                    .startsWith(
                            time < span.start()
                                    ? "Strip chamber 1 signalled with wafer "
                                    : "Strip chamber 1 is being cleaned on its signal");
        }
        assertThat(at(index, span.start() - 1)).contains("last wafer");
    }

    @Test
    void onAnyDayEachWaferIsShownWhereTheTimelineHasIt() {
        Random random = new Random(8);
        int played = 0;
        for (int round = 0; round < 12; round++) {
            Plan plan = Planner.plan(Days.smallWithSignal(random));
            if (plan.feasible()) {
                played++;
                RunIndex index = RunIndex.of(plan).orElseThrow();
                assertThat(Keyframes.of(new Scenery(plan, Palette.LIGHT), index).lots())
                        .hasSameSizeAs(plan.lots());
                for (double time : random.doubles(12, 0, index.run().makespan()).toArray()) {
                    RunMoment moment = RunMoment.at(index, time);
                    assertThat(moment.wafers().stream()
                                    .collect(Collectors.toMap(RunMoment.Wafer::number, RunMoment.Wafer::place)))
                            .isEqualTo(placesByWalkingTheTimeline(index, time));
                    assertThat(at(index, time)).contains(moment.waiting() + " to go");
                    assertThat(new Captions(index).at(time)).isNotBlank();
                }
            }
        }
        assertThat(played).isGreaterThan(3);
    }

    private static Map<Integer, Place> placesByWalkingTheTimeline(RunIndex index, double time) {
        Map<Integer, Place> places = new HashMap<>();
        for (Transfer leg : index.run().timeline().transfers()) {
            if (RobotOperation.unloadOf(leg).handover() <= time) {
                places.put(
                        leg.wafer(),
                        RobotOperation.loadOf(leg).handover() <= time ? leg.to() : new Place.OfRobot(leg.robot()));
            }
        }
        places.values().removeIf(Station.LOAD_LOCK::equals);
        return places;
    }

    @Test
    void noCardCoversAChambersNumber() {
        Floorplan plan = new Floorplan(RealTools.sample("two-armed-etcher"), 1);
        assertThat(plan.hubs().stream().flatMap(hub -> hub.bays().stream()))
                .isNotEmpty()
                .allSatisfy(bay -> {
                    Seat number = plan.numberSeat(bay.chamber(1));
                    assertThat(bay.card().box().grown(6).contains(number.x(), number.y()))
                            .isFalse();
                });
    }
}
