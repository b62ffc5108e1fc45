package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.internal.run.LockPressure;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Palette;
import clustertakt.drawing.layout.internal.KeyframeTrack;
import clustertakt.drawing.layout.internal.Keyframes;
import clustertakt.drawing.layout.internal.RobotOperation;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Transfer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes down a whole run by asking the painters and the motion of the top view, so that a player repeats neither. */
record KeyframeRecorder(Floorplan plan, Palette palette, RunIndex index) {
    private static final double LONG_REACH = 200;
    private static final Seat ORIGIN = Seat.at(0, 0);

    Keyframes record(Seat origin) {
        PlanMarks marks = PlanMarks.of(plan.tool(), Optional.of(index.plan()));
        SlotRecorder slots = new SlotRecorder(plan, index);
        return new Keyframes(
                SlotRecorder.point(origin),
                lots(),
                new Keyframes.Arm(
                        LONG_REACH,
                        blend((brush, share) -> new RobotPainter(brush).arm(ORIGIN.withReach(share * LONG_REACH)))),
                SlotRecorder.STYLES.stream().map(this::style).toList(),
                slots.vacancies(),
                slots.stays(),
                LockPressures.of(index).entrySet().stream()
                        .map(it -> lock(it.getKey(), it.getValue()))
                        .toList(),
                List.of(stack(false), stack(true)),
                IntStream.rangeClosed(1, plan.tool().clusterCount())
                        .mapToObj(robot -> robot(robot, marks))
                        .toList());
    }

    private List<Keyframes.Lot> lots() {
        return IntStream.rangeClosed(1, index.tool().wafers())
                .filter(wafer -> wafer == 1 || index.lotOf(wafer) != index.lotOf(wafer - 1))
                .mapToObj(first -> new Keyframes.Lot(
                        first,
                        sprite(brush -> new GaugePainter(brush).wafer(ORIGIN, index.tool(), index.lotOf(first)))))
                .toList();
    }

    private Keyframes.Sprite sprite(Consumer<Brush> painting) {
        return new Keyframes.Sprite(surface -> painting.accept(new Brush(surface, palette, 1)));
    }

    private Keyframes.Blend blend(ObjDoubleConsumer<Brush> painting) {
        return new Keyframes.Blend(
                sprite(brush -> painting.accept(brush, 0)), sprite(brush -> painting.accept(brush, 1)));
    }

    private Keyframes.GaugeStyle style(Gauge.Kind kind) {
        Colour colour = kind.colour(palette);
        return new Keyframes.GaugeStyle(
                kind.radius(),
                colour.hex(),
                Brush.inkOn(colour, palette).hex(),
                kind.tag(),
                kind.fillsChamber() ? GaugePainter.CLEANING_CLOCK : 0,
                sprite(brush -> new GaugePainter(brush).emblem(kind, ORIGIN)));
    }

    private Keyframes.Lock lock(Station.Buffer module, LockPressure pressure) {
        List<LockPressure.State> states = List.of(LockPressure.State.values());
        KeyframeTrack track = new KeyframeTrack();
        for (LockPressure.Span span : pressure.spans()) {
            track.add(
                    span.start(),
                    states.indexOf(span.state()),
                    KeyframeTrack.thousandths(span.vacuumAt(span.start())),
                    KeyframeTrack.thousandths(span.vacuumAt(span.end())));
        }
        BufferBay bay = plan.buffer(module.cluster());
        return new Keyframes.Lock(
                states.stream()
                        .map(state -> blend(
                                (brush, vacuum) -> new BufferPainter(brush, plan, bay).pressure(module, state, vacuum)))
                        .toList(),
                track.pack());
    }

    private Keyframes.Stack stack(boolean finished) {
        int wafers = index.tool().wafers();
        KeyframeTrack track = new KeyframeTrack();
        List<Transfer> legs = finished ? index.returns() : index.releases();
        track.add(0, finished ? 0 : legs.get(0).wafer(), finished ? 0 : wafers);
        for (int count = 1; count <= wafers; count++) {
            double time = new RobotOperation(legs.get(count - 1), finished).handover();
            if (finished) {
                track.add(time, legs.get(count - 1).wafer(), count);
            } else {
                track.add(time, count < wafers ? legs.get(count).wafer() : 0, wafers - count);
            }
        }
        return new Keyframes.Stack(
                SlotRecorder.point(plan.ports().seat(finished)),
                SlotRecorder.point(plan.ports().count(finished)),
                finished ? MotionPainter.FINISHED : MotionPainter.WAITING,
                track.pack());
    }

    private Keyframes.Robot robot(int robot, PlanMarks marks) {
        int arms = plan.tool().cluster(robot).robot().arms();
        List<KeyframeTrack> hands =
                Stream.generate(KeyframeTrack::new).limit(arms).toList();
        hands.forEach(hand -> hand.add(0, 0, 0));
        for (Transfer transfer : index.transfersOfRobot(robot)) {
            KeyframeTrack hand = hands.get(Math.max(1, transfer.arm()) - 1);
            hand.add(RobotOperation.unloadOf(transfer).handover(), transfer.wafer(), 1);
            hand.add(RobotOperation.loadOf(transfer).handover(), transfer.wafer(), 0);
        }
        return new Keyframes.Robot(
                sprite(brush -> new RobotPainter(brush).base(robot, ORIGIN, marks.alert(new Place.OfRobot(robot)))),
                poses(robot, arms),
                hands.stream().map(KeyframeTrack::pack).toList());
    }

    /** The turns add up in the angles, so that a player need not choose which way to turn. */
    private KeyframeTrack.Packed poses(int robot, int arms) {
        KeyframeTrack track = new KeyframeTrack();
        List<RobotMotion.Keyframe> frames =
                new RobotMotion(plan, index, robot).all().toList();
        RobotPose before = frames.get(0).pose();
        double heading = before.heading();
        for (RobotMotion.Keyframe frame : frames) {
            RobotPose pose = frame.pose();
            // Whole turns are counted exactly, or rounding would keep the rows from repeating.
            long turns = Math.round((heading + before.turnTo(pose) - pose.heading()) / (2 * Math.PI));
            heading = pose.heading() + 2 * Math.PI * turns;
            before = pose;
            long[] row = new long[2 + 2 * arms];
            row[0] = KeyframeTrack.thousandths(pose.x());
            row[1] = KeyframeTrack.thousandths(pose.y());
            for (int arm = 1; arm <= arms; arm++) {
                Seat hand = pose.hand(arm);
                row[2 * arm] = KeyframeTrack.thousandths(Math.toDegrees(hand.angle())) + 360_000 * turns;
                row[2 * arm + 1] = KeyframeTrack.thousandths(hand.reach());
            }
            track.add(frame.time(), row);
        }
        return track.pack();
    }
}
