package clustertakt.drawing.gantt;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.Computed;
import clustertakt.analysis.internal.run.LockPressure;
import clustertakt.analysis.internal.run.RobotWork;
import clustertakt.analysis.internal.run.Track;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** All that happens in the row of one arm, chamber, slot or lock, ready for look-up by time. */
final class Lane {
    final Track track;
    final Place place;
    final RobotWork robot;
    final Spans<Bar.OfStay> stays;
    final Spans<Bar.OfTransfer> transfers;
    final Spans<PressureBar> pressures;
    final Spans<Bar.OfCleaning> triggered;

    /** The cleanings and seasonings that no signal asks for. */
    final Spans<Bar.OfCleaning> routine;

    final Spans<Bar.OfSignal> signals;
    final Spans<Bar.OfVirtual> virtuals;
    final Spans<Bar.OfViolation> violations;
    /** The time after which the row repeats in the steady state; with lots, a mean. */
    final double period;
    /** The time from one bar to the next in the steady state. */
    final double pitch;

    private final Spans<?> busy;

    /** How long the robot has worked for this arm before each of its transfers. */
    private final double[] workedBefore;

    /**
     * @param robot that of the track's cluster
     * @param landmarks the cleanings, signals and violations of this track
     */
    Lane(RunIndex index, Track track, RobotWork robot, List<Bar> landmarks) {
        this.track = track;
        this.robot = robot;
        place = track.place();
        Tool tool = index.tool();
        double pace = index.pace();
        List<Stay> own = track.stays(index);
        stays = new Spans<>(new Computed<>(own.size(), at -> new Bar.OfStay(own.get(at))), Bar::start, Bar::end);
        List<Transfer> carried = robot.transfers(track);
        transfers = new Spans<>(new Computed<>(carried.size(), at -> barOf(tool, carried, at)), Bar::start, Bar::end);
        workedBefore = new double[carried.size() + 1];
        for (int at = 0; at < carried.size(); at++) {
            workedBefore[at + 1] = workedBefore[at] + workUpTo(carried, at, Double.POSITIVE_INFINITY);
        }
        pressures = Spans.of(pressuresOf(index, track));
        List<Bar.OfCleaning> cleanings = only(Bar.OfCleaning.class, landmarks);
        triggered = Spans.of(
                cleanings.stream().filter(bar -> bar.trigger().isPresent()).toList());
        routine = Spans.of(
                cleanings.stream().filter(bar -> bar.trigger().isEmpty()).toList());
        signals = Spans.of(only(Bar.OfSignal.class, landmarks));
        violations = Spans.of(only(Bar.OfViolation.class, landmarks));
        if (place instanceof Chamber chamber) {
            virtuals = Spans.of(index.virtualStays(chamber).stream()
                    .map(stay -> new Bar.OfVirtual(chamber, stay.start(), stay.end()))
                    .toList());
            busy = new Spans<>(own, Stay::start, stay -> Math.min(stay.doneAt(), stay.unloadAt()));
            period = pace
                    * (tool.hasLots()
                            ? (double) tool.wafers() / Math.max(1, own.size())
                            : tool.step(chamber.ofStep()).chambersUp().size());
            pitch = period;
        } else {
            virtuals = Spans.of(List.of());
            busy = track.part() == Track.Part.PRESSURE
                    ? Spans.of(pressures.all().stream()
                            .filter(bar -> bar.span().state().changes())
                            .toList())
                    : stays;
            period = pace
                    * (place instanceof Station.Buffer module
                            ? tool.buffer(module.cluster()).modules()
                            : 1);
            int bars = carried.size() + busy.all().size();
            pitch = pace * tool.wafers() / Math.max(1, bars);
        }
    }

    private Bar.OfTransfer barOf(Tool tool, List<Transfer> carried, int at) {
        Transfer transfer = carried.get(at);
        return new Bar.OfTransfer(
                transfer,
                tool.cluster(transfer.robot()).robot(),
                robot.toUnload(carried, at).start());
    }

    /** The moving, unloading and loading for one transfer that is done by this time. */
    private double workUpTo(List<Transfer> carried, int at, double time) {
        Transfer transfer = carried.get(at);
        RobotWork.Approach fetch = robot.toUnload(carried, at);
        RobotWork.Approach deliver = robot.toLoad(transfer);
        return elapsed(fetch.start(), fetch.arrival(), time)
                + elapsed(transfer.unloadAt(), transfer.unloadedAt(), time)
                + elapsed(deliver.start(), deliver.arrival(), time)
                + elapsed(transfer.loadAt(), transfer.loadedAt(), time);
    }

    private static double elapsed(double start, double end, double time) {
        return Math.max(0, Math.min(end, time) - start);
    }

    private static List<PressureBar> pressuresOf(RunIndex index, Track track) {
        if (track.part() == Track.Part.PRESSURE && track.place() instanceof Station.Buffer module) {
            return LockPressure.of(index, module).orElseThrow().spans().stream()
                    .map(span -> new PressureBar(module, span))
                    .toList();
        }
        return List.of();
    }

    private static <B extends Bar> List<B> only(Class<B> kind, List<Bar> bars) {
        return bars.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The stays of a module, or the transfers of an arm. */
    Spans<? extends Bar> wafers() {
        return place instanceof Place.OfRobot ? transfers : stays;
    }

    /** Its wafers, or the states of a lock. */
    Spans<? extends Bar> bars() {
        return track.part() == Track.Part.PRESSURE ? pressures : wafers();
    }

    /** The bar that has started last by the time, or else the first; empty where nothing happens here. */
    Optional<Bar> barNear(double time) {
        return bars().all().isEmpty()
                ? Optional.empty()
                : Optional.of(bars().all().get(Math.max(0, bars().startedBy(time) - 1)));
    }

    /** The time so far in which an arm has worked, a chamber has processed, a slot has been occupied or a lock has pumped or vented. */
    double busyUpTo(double time) {
        int started = transfers.startedBy(time);
        return started == 0
                ? busy.coveredUpTo(time)
                : workedBefore[started - 1] + workUpTo(robot.transfers(track), started - 1, time);
    }

    double utilisation(TimeWindow range) {
        return Math.max(0, Math.min(1, (busyUpTo(range.to()) - busyUpTo(range.from())) / range.length()));
    }

    /** The topmost bar at this time; marks and cleanings are also found from {@code slack} away. */
    Optional<Bar> barAt(double time, double slack) {
        return nearest(violations, time, slack)
                .or(() -> nearest(signals, time, slack))
                .or(() -> nearest(triggered, time, slack))
                .or(() -> nearest(routine, time, slack))
                .or(() -> nearest(bars(), time, 0))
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
