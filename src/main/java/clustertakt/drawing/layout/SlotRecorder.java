package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.run.Track;
import clustertakt.drawing.layout.internal.KeyframeTrack;
import clustertakt.drawing.layout.internal.Keyframes;
import clustertakt.drawing.layout.internal.RobotOperation;
import clustertakt.model.Chamber;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes down what each chamber and slot shows. A gauge is linear between a few moments, and is read at those. */
record SlotRecorder(Floorplan plan, RunIndex index) {
    /** A track names a gauge's style by its index here. */
    static final List<Gauge.Kind> STYLES = List.of(Gauge.Kind.values());

    /** A gauge is read this far inside an interval, so that it is the interval's own. */
    private static final double INSIDE = 1e-4;

    private record InAndOut(Transfer in, Transfer out, int number) {}

    static Keyframes.Point point(Seat seat) {
        return new Keyframes.Point(
                KeyframeTrack.thousandths(seat.x()) / 1000.0, KeyframeTrack.thousandths(seat.y()) / 1000.0);
    }

    /** The wafers, for every chamber and slot that takes any. */
    List<Keyframes.Slot> stays() {
        Tool tool = index.tool();
        Map<Track, List<InAndOut>> visits = new LinkedHashMap<>();
        for (int wafer = 1; wafer <= tool.wafers(); wafer++) {
            List<Transfer> route = index.transfersOfWafer(wafer);
            for (int leg = 1; leg < route.size(); leg++) {
                Transfer in = route.get(leg - 1);
                visits.computeIfAbsent(Track.loadedBy(tool, in), unused -> new ArrayList<>())
                        .add(new InAndOut(in, route.get(leg), leg));
            }
        }
        return visits.values().stream().map(this::slot).toList();
    }

    private Keyframes.Slot slot(List<InAndOut> visits) {
        KeyframeTrack track = new KeyframeTrack();
        vacate(track, 0, 0);
        visits.sort(Comparator.comparingDouble(visit -> visit.in().loadAt()));
        for (InAndOut visit : visits) {
            Stay stay = index.stay(visit.in().wafer(), visit.number());
            double placed = RobotOperation.loadOf(visit.in()).handover();
            double picked = RobotOperation.unloadOf(visit.out()).handover();
            add(
                    track,
                    stay.wafer(),
                    new double[] {
                        placed,
                        stay.start(),
                        Math.min(picked, stay.doneAt()),
                        Math.min(picked, stay.deadline()),
                        stay.unloadAt(),
                        picked
                    },
                    time -> Gauge.of(index.tool(), visit.in(), stay, time));
            vacate(track, picked, stay.wafer());
        }
        Transfer in = visits.get(0).in();
        Seat seat = plan.seat(in.robot(), in.to(), true);
        return new Keyframes.Slot(point(seat), point(GaugePainter.tagOf(in.to(), seat)), track.pack());
    }

    /** The cleanings and virtual wafers, for every chamber. */
    List<Keyframes.Slot> vacancies() {
        return plan.hubs().stream()
                .flatMap(hub -> hub.bays().stream())
                .flatMap(bay -> IntStream.rangeClosed(1, bay.chambers()).mapToObj(bay::chamber))
                .map(this::vacancies)
                .toList();
    }

    private Keyframes.Slot vacancies(Chamber chamber) {
        DoubleStream.Builder moments = DoubleStream.builder().add(0);
        index.cleanings(chamber).forEach(span -> moments.add(span.start()).add(span.end()));
        index.virtualStays(chamber).forEach(stay -> moments.add(stay.start()).add(stay.end()));
        double[] times = moments.build().toArray();
        KeyframeTrack track = new KeyframeTrack();
        add(track, 0, times, time -> Gauge.ofVacant(index, chamber, time));
        vacate(track, Arrays.stream(times).max().orElseThrow(), 0);
        return new Keyframes.Slot(point(plan.seatOf(chamber)), point(plan.door(chamber)), track.pack());
    }

    /** A row for each interval between the times, which it sorts. */
    private static void add(KeyframeTrack track, int wafer, double[] times, DoubleFunction<Gauge> gauge) {
        Arrays.sort(times);
        for (int at = 1; at < times.length; at++) {
            if (times[at] - times[at - 1] > 2 * INSIDE) {
                add(
                        track,
                        times[at - 1],
                        wafer,
                        wafer > 0,
                        gauge.apply(times[at - 1] + INSIDE),
                        gauge.apply(times[at] - INSIDE));
            }
        }
    }

    private static void vacate(KeyframeTrack track, double time, int wafer) {
        add(track, time, wafer, false, Gauge.NONE, Gauge.NONE);
    }

    private static void add(KeyframeTrack track, double time, int wafer, boolean there, Gauge from, Gauge to) {
        track.add(
                time,
                wafer,
                there ? 1 : 0,
                STYLES.indexOf(from.kind()),
                KeyframeTrack.thousandths(from.share()),
                KeyframeTrack.thousandths(to.share()),
                KeyframeTrack.thousandths(from.seconds()),
                KeyframeTrack.thousandths(to.seconds()));
    }
}
