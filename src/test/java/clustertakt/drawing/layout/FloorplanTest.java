package clustertakt.drawing.layout;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.drawing.Box;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FloorplanTest {
    private static Tool anyShape(Random random) {
        int count = 1 + random.nextInt(4);
        List<Cluster> clusters = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            List<Step> steps = new ArrayList<>();
            for (int left = 1 + random.nextInt(random.nextBoolean() ? 3 : 11); left > 0; left--) {
                steps.add(Tools.step(1 + random.nextInt(random.nextInt(4) == 0 ? 12 : 2), 100, 20));
            }
            if (number < count) {
                BufferStep buffer = RealTools.locks(1 + random.nextInt(4), 1 + random.nextInt(2), 15, 20)
                        .withBack(BufferStep.Passage.FREE.withProcess(30));
                steps.add(
                        random.nextInt(steps.size() + 1),
                        List.of(new BufferStep(), buffer, buffer.withLock(Optional.empty()))
                                .get(random.nextInt(3)));
            }
            clusters.add(new Cluster("", new Robot(1, 1), steps));
        }
        return Tools.line(clusters.toArray(Cluster[]::new));
    }

    @Property(tries = 100, seed = "2")
    void chambersAndCardsNeverOverlapAndEachIsFoundWhereItIsDrawn(@ForAll long seed) {
        Random random = new Random(seed);
        Tool tool = anyShape(random);
        Floorplan plan = new Floorplan(tool, 0.2 + random.nextDouble());
        List<Box> cards = new ArrayList<>();
        List<Seat> seats = new ArrayList<>();
        for (Place.OfStep step : tool.processSteps()) {
            Box card = plan.cardOf(step);
            assertThat(cards).noneMatch(other -> Boxes.overlap(card, other));
            assertThat(plan.placeAt(card.centreX(), card.centreY())).contains(step);
            cards.add(card);
            for (int number = 1; number <= tool.step(step).chambers(); number++) {
                Chamber chamber = new Chamber(step.cluster(), step.step(), number);
                Seat seat = plan.seatOf(chamber);
                assertThat(seats).noneMatch(other -> other.distanceTo(seat.x(), seat.y()) < 2 * Sizes.CHAMBER);
                assertThat(plan.placeAt(seat.x(), seat.y())).contains(chamber);
                seats.add(seat);
            }
        }
    }

    @Property(tries = 200, seed = "8")
    void aBufferStandsClearOfAllElseAndBothRobotsReachTheSameSlots(@ForAll long seed) {
        Tool tool = anyShape(new Random(seed));
        Floorplan plan = new Floorplan(tool, 1);
        for (BufferBay buffer : plan.buffers()) {
            int outer = buffer.place().cluster();
            List<Box> parts = buffer.shape().hasCard()
                    ? List.of(buffer.card(), buffer.box(buffer.place()))
                    : List.of(buffer.bounds());
            for (Hub hub : plan.hubs()) {
                assertThat(parts).noneMatch(part -> Boxes.overlap(part, hub.body()));
                for (StepBay bay : hub.bays()) {
                    assertThat(parts)
                            .noneMatch(part -> Boxes.overlap(part, bay.card().box()));
                    for (int number = 1; number <= bay.chambers(); number++) {
                        Box chamber = bay.seat(number).around(Sizes.CHAMBER);
                        assertThat(parts).noneMatch(part -> Boxes.overlap(part, chamber));
                    }
                }
            }
            for (Station.Buffer module : tool.bufferModules(outer)) {
                Seat put = plan.seat(outer, module, true);
                Seat returned = plan.seat(outer + 1, module, true);
                assertThat(plan.seat(outer + 1, module, false).distanceTo(put.x(), put.y()))
                        .isLessThan(1e-9);
                assertThat(returned.distanceTo(put.x(), put.y()) > 2 * Sizes.WAFER)
                        .isEqualTo(tool.buffer(outer).slots() == 2);
                assertThat(plan.placeAt(put.x(), put.y())).contains(module.whole());
            }
        }
    }

    @Property(tries = 50, seed = "9")
    void aClustersNameLiesBelowAllThatItsRobotReachesAndSelectsTheCluster(@ForAll long seed) {
        Floorplan plan = new Floorplan(anyShape(new Random(seed)), 1);
        for (Hub hub : plan.hubs()) {
            Box name = plan.nameplate(hub);
            assertThat(name.y()).isGreaterThan(hub.box().bottom());
            assertThat(plan.placeAt(name.centreX(), name.centreY())).contains(new Place.OfCluster(hub.cluster()));
        }
    }

    @Property(tries = 50, seed = "3")
    void aFittingCameraShowsAllOfTheTool(@ForAll long seed) {
        Tool tool = anyShape(new Random(seed));
        Camera camera = Camera.fitting(tool, new Box(0, 0, 870, 270), 1.5);
        Box shown = camera.toView(new Floorplan(tool, camera.zoom()).bounds());
        assertThat(shown.width()).isLessThan(871);
        assertThat(shown.height()).isLessThan(271);
    }
}
