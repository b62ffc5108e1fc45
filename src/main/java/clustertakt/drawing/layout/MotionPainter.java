package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.internal.run.LockPressure;
import clustertakt.analysis.internal.run.Signal;
import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Pen;
import clustertakt.model.Chamber;
import clustertakt.model.Transfer;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** Paints what a run adds at one moment: wafers, the progress of processes, countdowns, cleanings and pressures. */
record MotionPainter(Brush brush, Floorplan plan, RunMoment moment, List<StepBay> bays, Box visible) {
    static final String WAITING = " to go";
    static final String FINISHED = " done";

    /** What lies under the robots' arms. */
    void modules() {
        for (StepBay bay : bays) {
            for (int number = 1; number <= bay.chambers(); number++) {
                Chamber chamber = bay.chamber(number);
                new GaugePainter(brush)
                        .paint(
                                Gauge.ofVacant(moment.index(), chamber, moment.time()),
                                bay.seat(number),
                                plan.door(chamber));
            }
        }
        LockPressures.of(moment.index()).forEach((module, pressure) -> {
            LockPressure.Span span = pressure.at(moment.time());
            new BufferPainter(brush, plan, plan.buffer(module.cluster()))
                    .pressure(module, span.state(), span.vacuumAt(moment.time()));
        });
    }

    /** What lies over them. Wafers on an arm come last, as they pass over others. */
    void wafers(OptionalInt followed) {
        stack(false, moment.waiting(), WAITING);
        stack(true, moment.finished(), FINISHED);
        moment.wafers().stream()
                .sorted(Comparator.comparing(wafer -> wafer.stay().isEmpty()))
                .forEach(wafer -> wafer(wafer, followed.equals(OptionalInt.of(wafer.number()))));
        for (Signal signal : moment.pendingSignals()) {
            int left = signal.stillTakenAfter(moment.time());
            Seat at = plan.signalSeat(signal.asked().chamber());
            brush.cleaningBadge(
                    new Box(at.x() - 42, at.y() - 8, 84, 16),
                    left == 0 ? "last wafer" : "takes " + left + " more",
                    true);
        }
    }

    private void wafer(RunMoment.Wafer wafer, boolean followed) {
        Seat seat = moment.seat(plan, wafer);
        if (Boxes.overlap(seat.around(Sizes.BAND), visible)) {
            disc(seat, wafer.number());
            if (followed) {
                brush.surface()
                        .stroke(
                                Outline.circle(seat.x(), seat.y(), Sizes.BAND),
                                new Pen(brush.palette().accent(), 3));
            }
            wafer.stay()
                    .ifPresent(stay -> new GaugePainter(brush)
                            .paint(
                                    Gauge.of(moment.index().tool(), wafer.leg(), stay, moment.time()),
                                    seat,
                                    GaugePainter.tagOf(stay.station(), seat)));
        }
    }

    private void disc(Seat seat, int number) {
        new GaugePainter(brush)
                .wafer(seat, moment.index().tool(), moment.index().lotOf(number));
        double size = 12 * Math.min(1.3, plan.textScale());
        brush.squeeze(
                Integer.toString(number),
                seat.x(),
                seat.y(),
                size,
                22,
                brush.palette().onData());
    }

    private void stack(boolean finished, int count, String words) {
        if (count > 0) {
            RunIndex index = moment.index();
            Transfer top = finished
                    ? index.returns().get(count - 1)
                    : index.releases().get(index.tool().wafers() - count);
            disc(plan.ports().seat(finished), top.wafer());
        }
        Seat at = plan.ports().count(finished);
        brush.squeeze(count + words, at.x(), at.y(), 12, 60, brush.palette().text());
    }
}
