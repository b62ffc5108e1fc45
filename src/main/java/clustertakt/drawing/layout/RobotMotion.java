package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.drawing.layout.internal.RobotOperation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How a robot moves, as keyframes between which it eases. For a load or an unload it stretches an arm to the seat and
 * folds it again. It then slides and turns to the next seat at once, and waits there.
 */
record RobotMotion(Floorplan plan, RunIndex index, int robot) {
    record Keyframe(double time, RobotPose pose) {}

    RobotPose at(double time) {
        RobotOperation.Around near = RobotOperation.around(index, robot, time);
        if (near.latest().isEmpty()) {
            return stretched(near.next().orElseThrow()).withArmsFolded();
        }
        List<Keyframe> frames = keyframes(near.latest().get(), near.next());
        int passed = RunIndex.countUpTo(frames, Keyframe::time, time);
        Keyframe from = frames.get(passed - 1);
        if (passed == frames.size()) {
            return from.pose();
        }
        Keyframe to = frames.get(passed);
        double share = (time - from.time()) / (to.time() - from.time());
        return from.pose().towards(to.pose(), share * share * (3 - 2 * share));
    }

    /** Those of the whole run, by time. */
    List<Keyframe> all() {
        List<Keyframe> frames = new ArrayList<>();
        List<RobotOperation> all = RobotOperation.allOf(index, robot);
        for (int at = 0; at < all.size(); at++) {
            frames.addAll(
                    keyframes(all.get(at), at + 1 < all.size() ? Optional.of(all.get(at + 1)) : Optional.empty()));
        }
        return frames;
    }

    /** All is over when the next operation starts: a swap is quicker than a move, and a broken plan leaves less yet. */
    private List<Keyframe> keyframes(RobotOperation operation, Optional<RobotOperation> next) {
        double until = next.map(RobotOperation::start).orElse(Double.POSITIVE_INFINITY);
        double arrival = operation.end() + index.tool().cluster(robot).robot().move();
        RobotPose stretched = stretched(operation);
        return List.of(
                new Keyframe(operation.start(), stretched.withArmsFolded()),
                new Keyframe(Math.min(until, operation.handover()), stretched),
                new Keyframe(Math.min(until, operation.end()), stretched.withArmsFolded()),
                new Keyframe(
                        Math.min(until, arrival),
                        next.map(this::stretched).orElse(stretched).withArmsFolded()));
    }

    private RobotPose stretched(RobotOperation operation) {
        return RobotPose.reaching(
                plan.seat(robot, operation.station(), operation.isLoad()),
                operation.transfer().arm());
    }
}
