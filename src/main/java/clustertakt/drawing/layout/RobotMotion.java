package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.drawing.layout.internal.RobotOperation;
import clustertakt.model.Station;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a robot moves, as keyframes between which it eases. For a load or an unload it stretches an arm to the seat and
 * folds it again. It then slides and turns to the next seat at once, and waits there.
 */
record RobotMotion(Floorplan plan, RunIndex index, int robot) {
    record Keyframe(double time, RobotPose pose) {}

    /** All that the pose of an operation depends on. */
    private record Reach(Station station, boolean isLoad, int arm) {}

    RobotPose at(double time) {
        RobotOperation.Around near = RobotOperation.around(index, robot, time);
        if (near.latest().isEmpty()) {
            return near.next()
                    .map(first -> stretched(first).withArmsFolded())
                    .orElse(plan.hub(robot).parked());
        }
        List<Keyframe> frames = keyframes(near.latest().get(), near.next(), this::stretched);
        int passed = RunIndex.countUpTo(frames, Keyframe::time, time);
        Keyframe from = frames.get(passed - 1);
        if (passed == frames.size()) {
            return from.pose();
        }
        Keyframe to = frames.get(passed);
        double share = (time - from.time()) / (to.time() - from.time());
        return from.pose().towards(to.pose(), share * share * (3 - 2 * share));
    }

    /** Those of the whole run, by time. They are made as they are read. */
    Stream<Keyframe> all() {
        List<RobotOperation> all = RobotOperation.allOf(index, robot);
        if (all.isEmpty()) {
            return Stream.of(new Keyframe(0, plan.hub(robot).parked()));
        }
        Map<Reach, RobotPose> known = new HashMap<>();
        Function<RobotOperation, RobotPose> stretched = operation -> known.computeIfAbsent(
                new Reach(
                        operation.station(),
                        operation.isLoad(),
                        operation.transfer().arm()),
                unused -> stretched(operation));
        return IntStream.range(0, all.size())
                .mapToObj(at -> keyframes(
                        all.get(at), at + 1 < all.size() ? Optional.of(all.get(at + 1)) : Optional.empty(), stretched))
                .flatMap(List::stream);
    }

    /** All is over when the next operation starts: a swap is quicker than a move, and a broken plan leaves less yet. */
    private List<Keyframe> keyframes(
            RobotOperation operation, Optional<RobotOperation> next, Function<RobotOperation, RobotPose> stretched) {
        double until = next.map(RobotOperation::start).orElse(Double.POSITIVE_INFINITY);
        double arrival = operation.end() + index.tool().cluster(robot).robot().move();
        RobotPose pose = stretched.apply(operation);
        return List.of(
                new Keyframe(operation.start(), pose.withArmsFolded()),
                new Keyframe(Math.min(until, operation.handover()), pose),
                new Keyframe(Math.min(until, operation.end()), pose.withArmsFolded()),
                new Keyframe(
                        Math.min(until, arrival),
                        next.map(stretched).orElse(pose).withArmsFolded()));
    }

    private RobotPose stretched(RobotOperation operation) {
        return RobotPose.reaching(
                plan.seat(robot, operation.station(), operation.isLoad()),
                operation.transfer().arm());
    }
}
