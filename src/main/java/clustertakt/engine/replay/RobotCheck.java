package clustertakt.engine.replay;

import clustertakt.engine.result.Violation;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Checks that one robot does one thing at a time, has time to move or swap, and keeps to its arms and its hold limit. */
final class RobotCheck {
    private record Handover(Transfer transfer, boolean loads, double start, double end) {
        Station station() {
            return loads ? transfer.to() : transfer.from();
        }
    }

    private final int number;
    private final Robot robot;
    private final Findings findings;

    RobotCheck(Tool tool, int number, Findings findings) {
        this.number = number;
        this.robot = tool.cluster(number).robot();
        this.findings = findings;
    }

    /** Things are sorted by their middles, so that one of no length comes before a longer one that starts with it. */
    void check(List<Carry> carries) {
        carries.sort((a, b) -> Double.compare(
                a.transfer().unloadAt() + a.loadedAt(), b.transfer().unloadAt() + b.loadedAt()));
        List<Handover> work = new ArrayList<>(2 * carries.size());
        for (Carry carry : carries) {
            Transfer transfer = carry.transfer();
            work.add(new Handover(transfer, false, transfer.unloadAt(), carry.unloadedAt()));
            work.add(new Handover(transfer, true, transfer.loadAt(), carry.loadedAt()));
            checkCarry(carry);
        }
        // One arm does whole transfers one after another, so the order above is the one to hold it to.
        if (robot.arms() > 1) {
            work.sort((a, b) -> Double.compare(a.start() + a.end(), b.start() + b.end()));
            checkArms(carries);
        }
        Handover before = null;
        for (Handover next : work) {
            requireReady(next, before == null ? 0 : before.end() + turn(before, next));
            before = next;
        }
    }

    private double turn(Handover before, Handover next) {
        boolean swaps = robot.arms() > 1
                && before.loads() != next.loads()
                && before.station().equals(next.station())
                && !(next.station() instanceof Station.LoadLock);
        return swaps ? robot.swap() : robot.move();
    }

    private void requireReady(Handover next, double ready) {
        if (Seconds.less(next.start(), ready)) {
            report(
                    Violation.Kind.ROBOT_OVERLAP,
                    next.transfer(),
                    next.start(),
                    ready - next.start(),
                    () -> "is to " + (next.loads() ? "load" : "unload") + " wafer "
                            + next.transfer().wafer() + " at " + next.station().id() + " at "
                            + Seconds.text(next.start()) + ", " + Seconds.text(ready - next.start())
                            + " before it can be there.");
        }
    }

    private void checkCarry(Carry carry) {
        Transfer transfer = carry.transfer();
        double arrived = carry.unloadedAt() + robot.move();
        if (robot.arms() > 1 && Seconds.less(transfer.loadAt(), transfer.unloadAt())) {
            requireReady(new Handover(transfer, true, transfer.loadAt(), carry.loadedAt()), arrived);
        }
        double limit = arrived + robot.holdLimit();
        if (Seconds.less(limit, transfer.loadAt())) {
            report(
                    Violation.Kind.HOLD_EXCEEDED,
                    transfer,
                    limit,
                    transfer.loadAt() - limit,
                    () -> "holds wafer " + transfer.wafer() + " until " + Seconds.text(transfer.loadAt()) + ", "
                            + Seconds.text(transfer.loadAt() - limit) + " past its hold limit.");
        }
        boolean stated = transfer.arm() != 0;
        if (stated
                && !(transfer.arm() >= 1
                        && transfer.arm() <= robot.arms()
                        && Seconds.same(transfer.unloadedAt(), carry.unloadedAt())
                        && Seconds.same(transfer.loadedAt(), carry.loadedAt()))) {
            report(
                    Violation.Kind.MISSTATED,
                    transfer,
                    transfer.unloadAt(),
                    0,
                    () -> "cannot carry wafer " + transfer.wafer() + " from "
                            + transfer.from().id() + " with the arm and the end times that are stated.");
        }
    }

    /** A transfer that states no arm takes the one that has been free longest. */
    private void checkArms(List<Carry> carries) {
        carries.sort(Comparator.comparingDouble(RobotCheck::takenAt).thenComparingDouble(Carry::loadedAt));
        double[] freeAt = new double[2];
        for (Carry carry : carries) {
            Transfer transfer = carry.transfer();
            int arm = transfer.arm() == 1 || transfer.arm() == 2 ? transfer.arm() - 1 : freeAt[0] <= freeAt[1] ? 0 : 1;
            double early = freeAt[arm] - transfer.unloadAt();
            if (Seconds.less(transfer.unloadAt(), freeAt[arm])) {
                boolean third = Seconds.less(transfer.unloadAt(), freeAt[1 - arm]);
                report(
                        Violation.Kind.ARMS_EXCEEDED,
                        transfer,
                        transfer.unloadAt(),
                        early,
                        () -> "is to take wafer " + transfer.wafer() + " at " + Seconds.text(transfer.unloadAt())
                                + (third ? " as a third wafer on two arms, " : ", ") + Seconds.text(early)
                                + " before arm " + (arm + 1) + " is free.");
            }
            freeAt[arm] = Math.max(freeAt[arm], carry.loadedAt());
        }
    }

    /** A carry of no length comes before a longer one that starts with it, however the two starts were rounded. */
    private static double takenAt(Carry carry) {
        double start = carry.transfer().unloadAt();
        return Seconds.less(start, carry.loadedAt()) ? start : start - Seconds.TOLERANCE;
    }

    private void report(Violation.Kind kind, Transfer transfer, double time, double amount, Supplier<String> what) {
        findings.add(
                kind,
                transfer.wafer(),
                new Place.OfRobot(number),
                time,
                amount,
                () -> "Robot " + number + " " + what.get());
    }
}
