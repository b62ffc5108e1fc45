package clustertakt.analysis.internal.run;

import clustertakt.analysis.RunIndex;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Transfer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one robot does between its loads and unloads. A timeline leaves that open; here the robot sets off as soon as it
 * is free, and waits where it is next needed. Each look-up takes O(log n).
 */
public final class RobotWork {
    /**
     * The way to a load or an unload.
     *
     * @param start when the robot's operation before it ends
     * @param arrival when it could begin; later than it does where an infeasible run asks the impossible
     * @param swapSince where it completes a swap, when the swap's first operation starts
     */
    public record Approach(double start, double arrival, Optional<Double> swapSince) {}

    private record Operation(Transfer transfer, boolean isLoad) {
        Station station() {
            return isLoad ? transfer.to() : transfer.from();
        }

        double start() {
            return isLoad ? transfer.loadAt() : transfer.unloadAt();
        }

        double end() {
            return isLoad ? transfer.loadedAt() : transfer.unloadedAt();
        }
    }

    private final Robot robot;
    private final int cluster;
    private final double pace;
    private final List<List<Transfer>> byArm;

    /** Takes time in proportion to the run. */
    public RobotWork(RunIndex index, int cluster) {
        robot = index.tool().cluster(cluster).robot();
        this.cluster = cluster;
        pace = index.pace();
        byArm = IntStream.rangeClosed(1, robot.arms())
                .mapToObj(arm -> index.transfersOfRobot(cluster).stream()
                        .filter(it -> it.arm() == arm)
                        .toList())
                .toList();
    }

    /** The transfers on an arm of this robot, by time; none for any other track. */
    public List<Transfer> transfers(Track track) {
        return track.place().equals(new Place.OfRobot(cluster))
                ? byArm.get(track.part() == Track.Part.SECOND_ARM ? 1 : 0)
                : List.of();
    }

    public Approach toUnload(Transfer transfer) {
        List<Transfer> own = byArm.get(transfer.arm() - 1);
        int upTo = RunIndex.countUpTo(own, Transfer::unloadAt, transfer.unloadAt());
        return toUnload(own, own.subList(0, upTo).lastIndexOf(transfer));
    }

    /** To the unload at this index of an arm's {@link #transfers}. */
    public Approach toUnload(List<Transfer> ofArm, int index) {
        return approach(
                index == 0 ? null : new Operation(ofArm.get(index - 1), true), new Operation(ofArm.get(index), false));
    }

    public Approach toLoad(Transfer transfer) {
        return approach(new Operation(transfer, false), new Operation(transfer, true));
    }

    /** {@code ofOwnArm} is null before the arm's first operation. */
    private Approach approach(@Nullable Operation ofOwnArm, Operation next) {
        Operation other = ofOtherArm(next);
        Operation last = other == null || (ofOwnArm != null && ofOwnArm.end() >= other.end()) ? ofOwnArm : other;
        double move = robot.move();
        if (last == null) {
            return new Approach(next.start() - move, next.start(), Optional.empty());
        }
        boolean stays = byArm.size() > 1
                && last.isLoad != next.isLoad
                && !(next.station() instanceof Station.LoadLock)
                && last.station().equals(next.station());
        // An arm that waits at a module after its own load has merely stayed there.
        double longest = last.transfer.arm() == next.transfer.arm() ? move : pace;
        boolean swap = stays
                && last.transfer.wafer() != next.transfer.wafer()
                && Seconds.atLeast(longest, next.start() - last.end());
        return new Approach(
                last.end(),
                last.end() + (stays ? robot.swap() : move),
                swap ? Optional.of(last.start()) : Optional.empty());
    }

    /** The latest to begin before this one, if the robot has another arm and that has any. */
    private @Nullable Operation ofOtherArm(Operation next) {
        if (byArm.size() == 1) {
            return null;
        }
        List<Transfer> other = byArm.get(2 - next.transfer.arm());
        int begun = RunIndex.countUpTo(other, Transfer::unloadAt, Math.nextDown(next.start()));
        return begun == 0
                ? null
                : new Operation(other.get(begun - 1), other.get(begun - 1).loadAt() < next.start());
    }
}
