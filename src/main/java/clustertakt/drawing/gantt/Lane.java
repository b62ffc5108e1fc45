package clustertakt.drawing.gantt;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** All that happens in the row of one robot or module, ready for look-up by time. */
final class Lane {
    final Place place;
    final Spans<Bar.OfStay> stays;
    final Spans<Bar.OfTransfer> transfers;
    final Spans<Bar.OfCleaning> triggered;
    final Spans<Bar.OfCleaning> periodic;
    final Spans<Bar.OfSignal> signals;
    final Spans<Bar.OfVirtual> virtuals;
    final Spans<Bar.OfViolation> violations;
    /** The time after which the row repeats in the steady state. */
    final double period;
    /** The time from one bar to the next in the steady state. */
    final double pitch;

    private final Spans<?> busy;

    /** {@code landmarks} are the cleanings, signals and violations of this place. */
    Lane(RunIndex index, Place place, double cycleTime, List<Bar> landmarks) {
        this.place = place;
        Tool tool = index.tool();
        List<Stay> own = place instanceof Station station ? index.stays(station) : List.of();
        stays = new Spans<>(new Computed<>(own.size(), at -> new Bar.OfStay(own.get(at))), Bar::start, Bar::end);
        transfers = new Spans<>(
                place instanceof Place.OfRobot robot ? transfersOf(index, robot.cluster()) : List.of(),
                Bar::start,
                Bar::end);
        List<Bar.OfCleaning> cleanings = only(Bar.OfCleaning.class, landmarks);
        triggered = Spans.of(
                cleanings.stream().filter(bar -> bar.trigger().isPresent()).toList());
        periodic = Spans.of(
                cleanings.stream().filter(bar -> bar.trigger().isEmpty()).toList());
        signals = Spans.of(only(Bar.OfSignal.class, landmarks));
        violations = Spans.of(only(Bar.OfViolation.class, landmarks));
        if (place instanceof Chamber chamber) {
            virtuals = Spans.of(index.virtualStays(chamber).stream()
                    .map(stay -> new Bar.OfVirtual(chamber, stay.start(), stay.end()))
                    .toList());
            busy = new Spans<>(own, Stay::start, stay -> Math.min(stay.doneAt(), stay.unloadAt()));
            period = cycleTime * tool.step(chamber.ofStep()).chambers();
            pitch = period;
        } else {
            virtuals = Spans.of(List.of());
            busy = stays;
            period = cycleTime;
            pitch = cycleTime
                    / (place instanceof Place.OfRobot robot
                            ? tool.cluster(robot.cluster()).stepCount() + 1
                            : 2);
        }
    }

    private static List<Bar.OfTransfer> transfersOf(RunIndex index, int cluster) {
        List<Transfer> work = index.transfersOfRobot(cluster);
        Robot robot = index.tool().cluster(cluster).robot();
        return new Computed<>(
                work.size(),
                at -> new Bar.OfTransfer(
                        work.get(at),
                        robot,
                        at == 0
                                ? work.get(0).unloadAt() - robot.move()
                                : work.get(at - 1).loadAt() + robot.load()));
    }

    private static <B extends Bar> List<B> only(Class<B> kind, List<Bar> bars) {
        return bars.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The stays of a module, or the transfers of a robot. */
    Spans<? extends Bar> wafers() {
        return place instanceof Place.OfRobot ? transfers : stays;
    }

    /** The time so far in which a robot has worked, a chamber has processed or a buffer has been occupied. */
    double busyUpTo(double time) {
        int started = transfers.startedBy(time);
        if (started == 0) {
            return busy.coveredUpTo(time);
        }
        Bar.OfTransfer last = transfers.all().get(started - 1);
        return (started - 1) * 2 * last.robot().operationTime() + last.workUpTo(time);
    }

    double utilisation(TimeWindow range) {
        return Math.max(0, Math.min(1, (busyUpTo(range.to()) - busyUpTo(range.from())) / range.length()));
    }

    /** The topmost bar at this time; marks and cleanings are also found from {@code slack} away. */
    Optional<Bar> barAt(double time, double slack) {
        return nearest(violations, time, slack)
                .or(() -> nearest(signals, time, slack))
                .or(() -> nearest(triggered, time, slack))
                .or(() -> nearest(periodic, time, slack))
                .or(() -> nearest(wafers(), time, 0))
                .or(() -> nearest(virtuals, time, 0))
                .or(() -> nearest(wafers(), time, slack / 2));
    }

    private static Optional<Bar> nearest(Spans<? extends Bar> spans, double time, double slack) {
        return spans.between(time - slack, time + slack).stream()
                .<Bar>map(bar -> bar)
                .filter(bar -> distance(bar, time) <= slack)
                .min(Comparator.comparingDouble(bar -> distance(bar, time)));
    }

    static double distance(Bar bar, double time) {
        return Math.max(0, Math.max(bar.start() - time, time - bar.end()));
    }
}
