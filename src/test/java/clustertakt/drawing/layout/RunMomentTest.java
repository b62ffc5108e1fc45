package clustertakt.drawing.layout;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.drawing.layout.internal.RobotOperation;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RunMomentTest {
    private static RunIndex run(Tool tool) {
        return RunIndex.of(Planner.plan(tool)).orElseThrow();
    }

    @Property(tries = 60, seed = "5")
    void everyWaferIsInExactlyOnePlaceAtAnyTime(@ForAll long seed) {
        Random random = new Random(seed);
        Tool tool = Tools.randomWithCleanings(random, random.nextInt(3)).withWafers(1 + random.nextInt(40));
        Plan plan = Planner.plan(tool, random.nextBoolean() ? Method.OPTIMAL : Method.CLOSED_FORM);
        Assume.that(plan.run().isPresent());
        RunIndex index = RunIndex.of(plan).orElseThrow();
        List<Transfer> all = index.run().timeline().transfers();
        for (int sample = 0; sample < 60; sample++) {
            Transfer leg = all.get(random.nextInt(all.size()));
            double half = tool.cluster(leg.robot()).robot().load() / 2;
            double[] times = {
                random.nextDouble() * index.run().makespan(), leg.unloadAt(), leg.unloadAt() + half, leg.loadAt() + half
            };
            RunMoment moment = RunMoment.at(index, times[sample % times.length]);

            List<Place> shown = new ArrayList<>(Collections.nCopies(moment.finished(), Station.LOAD_LOCK));
            for (RunMoment.Wafer wafer : moment.wafers()) {
                assertThat(wafer.number()).isEqualTo(shown.size() + 1);
                shown.add(wafer.place());
            }
            shown.addAll(Collections.nCopies(moment.waiting(), Station.LOAD_LOCK));
            assertThat(shown).hasSize(tool.wafers());
            // An infeasible timeline can take a wafer from a buffer before it gets there, so it has no right answer.
            if (plan.feasible()) {
                assertThat(shown).isEqualTo(placesByWalkingTheTimeline(tool, all, moment.time()));
                assertThat(moment.wafers()).extracting(RunMoment.Wafer::place).doesNotHaveDuplicates();
            }
        }
    }

    private static List<Place> placesByWalkingTheTimeline(Tool tool, List<Transfer> transfers, double time) {
        List<Place> places = new ArrayList<>(Collections.nCopies(tool.wafers(), Station.LOAD_LOCK));
        for (Transfer leg : transfers) {
            double half = tool.cluster(leg.robot()).robot().load() / 2;
            if (leg.unloadAt() + half <= time) {
                places.set(leg.wafer() - 1, leg.loadAt() + half <= time ? leg.to() : new Place.OfRobot(leg.robot()));
            }
        }
        return places;
    }

    @Property(tries = 25, seed = "10")
    void onARealToolEachWaferHasASeatOfItsOwnAndTheArmIsThereAsItChangesHands(@ForAll long seed) {
        RunIndex index = run(RealTools.random(new Random(seed)).withWafers(12));
        Floorplan plan = new Floorplan(index.tool(), 1);
        for (int robot = 1; robot <= index.tool().clusterCount(); robot++) {
            for (RobotOperation operation : RobotOperation.allOf(index, robot)) {
                if (operation.end() > operation.start()) {
                    RunMoment moment = RunMoment.at(index, operation.handover());
                    Seat seat = plan.seat(robot, operation.station(), operation.isLoad());
                    assertThat(moment.pose(plan, robot)
                                    .hand(operation.transfer().arm())
                                    .distanceTo(seat.x(), seat.y()))
                            .isLessThan(1e-6);
                    assertThat(moment.wafers().stream()
                                    .map(it -> moment.seat(plan, it))
                                    .map(it -> List.of(Math.round(it.x()), Math.round(it.y()))))
                            .doesNotHaveDuplicates();
                }
            }
        }
    }

    @Test
    void inASwapTwoArmsCarryTwoWafersAndAWaferOnItsWayBackCools() {
        RunIndex index = run(RealTools.sample("cooling-pass-through").withMethod(Method.OPTIMAL));
        Transfer fromSeed = index.transfersOfWafer(5).get(7);
        assertThat(fromSeed.to()).isEqualTo(new Station.Buffer(2));
        assertThat(RunMoment.at(index, fromSeed.unloadedAt()).wafers())
                .filteredOn(wafer -> wafer.place().equals(new Place.OfRobot(3)))
                .extracting(wafer -> wafer.leg().arm())
                .containsExactlyInAnyOrder(1, 2);
        Stay stay =
                RunIndex.stay(index.tool(), fromSeed, index.transfersOfWafer(5).get(8));
        assertThat(Gauge.of(index.tool(), fromSeed, stay, stay.start() + 15))
                .isEqualTo(new Gauge(Gauge.Kind.COOLING, 0.5, 0));
        assertThat(Gauge.of(index.tool(), fromSeed, stay, stay.start() + 30)).isEqualTo(Gauge.NONE);
    }

    @Test
    void noWaferJumpsAsItChangesHands() {
        RunIndex index = run(Tools.example1().withWafers(24));
        Floorplan plan = new Floorplan(index.tool(), 1);
        Map<Integer, Seat> last = new HashMap<>();
        double longest = 0;
        for (int tick = 0; tick < 50 * index.run().makespan(); tick++) {
            RunMoment moment = RunMoment.at(index, tick / 50.0);
            for (RunMoment.Wafer wafer : moment.wafers()) {
                Seat seat = moment.seat(plan, wafer);
                Seat before = last.getOrDefault(wafer.number(), plan.seat(1, Station.LOAD_LOCK, false));
                longest = Math.max(longest, before.distanceTo(seat.x(), seat.y()));
                last.put(wafer.number(), seat);
            }
        }
        assertThat(last).hasSize(24);
        assertThat(longest).isBetween(0.1, 5.0);
    }

    @Test
    void aRobotThatTakesNoTimeStillHasAPose() {
        RunIndex index = run(Tools.line(Tools.cluster(0, 0, Tools.step(1, 10, 5))));
        Floorplan plan = new Floorplan(index.tool(), 1);
        for (double time : new double[] {0, 5, 10, index.run().makespan()}) {
            assertThat(RunMoment.at(index, time).pose(plan, 1).hand(1).x()).isFinite();
        }
    }

    @Test
    void aSignalledChamberCountsItsWafersDownAndIsThenCleanedEmpty() {
        RunIndex index = run(Tools.example1());
        Timeline.CleaningSpan span = index.run().timeline().cleanings().get(0);
        double signal = index.run().outcomes().get(0).signalAt().orElseThrow();
        assertThat(RunMoment.at(index, signal - 1).pendingSignals()).isEmpty();
        assertThat(RunMoment.at(index, signal).pendingSignals().get(0).stillTakenAfter(signal))
                .isEqualTo(5);
        assertThat(RunMoment.at(index, span.start() - 1).pendingSignals().get(0).stillTakenAfter(span.start() - 1))
                .isZero();
        RunMoment during = RunMoment.at(index, span.start() + 60);
        assertThat(Gauge.ofVacant(index, span.chamber(), during.time()).kind()).isEqualTo(Gauge.Kind.CLEANING);
        assertThat(during.wafers()).extracting(RunMoment.Wafer::place).doesNotContain(span.chamber());
        assertThat(Gauge.ofVacant(index, span.chamber(), span.end()).kind()).isNotEqualTo(Gauge.Kind.CLEANING);
    }

    @Test
    void theCaptionsTellTheStoryOfExampleOne() {
        String signalled = "C3.S1 chamber 1 signalled with wafer 1, the chamber's 1st, and takes ";
        assertThat(new Captions(run(Tools.example1())).cues())
                .extracting(Captions.Cue::text)
                .containsExactly(
                        "Start-up: the tool is filling with wafers",
                        signalled + "5 more wafers before it is cleaned",
                        signalled + "4 more wafers before it is cleaned",
                        signalled + "3 more wafers before it is cleaned",
                        signalled + "2 more wafers before it is cleaned",
                        signalled + "1 more wafer before it is cleaned",
                        signalled + "no more wafers before it is cleaned",
                        "C3.S1 chamber 1 is being cleaned on its signal: 157 s",
                        "C3.S1 chamber 1 is clean, and the robots are getting back into rhythm",
                        "Steady rhythm: a wafer every 66 s",
                        "Close-down: the last wafers are on their way through the tool",
                        "Finished: 50 wafers in "
                                + Seconds.text(run(Tools.example1()).run().makespan()));
    }
}
