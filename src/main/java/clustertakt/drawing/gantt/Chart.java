package clustertakt.drawing.gantt;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.Load;
import clustertakt.analysis.internal.run.RobotWork;
import clustertakt.analysis.internal.run.Track;
import clustertakt.engine.result.WaitTable;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run made ready for drawing, so that the cost of a frame depends on the pixels and not on the run. Immutable. */
public final class Chart {
    private static final double CYCLES_BEFORE_CLEANING = 2.5;
    private static final double CYCLES_AFTER_RECOVERY = 1;
    private static final double MOST_CYCLES_OF_RECOVERY = 8;
    private static final double OPENING_CYCLES = 12;

    /** Four lots of 25 fit across a window with each wafer's bar still to be told from the next. */
    private static final double OPENING_WAFERS_OF_LOTS = 100;

    private final RunIndex index;
    private final Landmarks landmarks;
    private final double pace;
    private final Map<Track, Lane> lanes = new LinkedHashMap<>();

    /**
     * Takes time in proportion to the run.
     *
     * @throws CancellationException soon after the thread is interrupted
     */
    public Chart(RunIndex index) {
        this.index = index;
        landmarks = new Landmarks(index);
        pace = index.pace();
        Map<Place, List<Bar>> unplaced = Stream.of(
                        landmarks.cleanings(), landmarks.signals.all(), landmarks.violations())
                .<Bar>flatMap(List::stream)
                .collect(Collectors.groupingBy(Bar::place, HashMap::new, Collectors.toList()));
        for (int cluster = 1; cluster <= tool().clusterCount(); cluster++) {
            RobotWork robot = new RobotWork(index, cluster);
            for (Track track : Track.ofCluster(tool(), cluster)) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                // The first track of a place takes its landmarks.
                List<Bar> own = Objects.requireNonNullElse(unplaced.remove(track.place()), List.of());
                lanes.put(track, new Lane(index, track, robot, own));
            }
        }
    }

    public RunIndex index() {
        return index;
    }

    public Tool tool() {
        return index.tool();
    }

    public Landmarks landmarks() {
        return landmarks;
    }

    /**
     * That of the run's rhythm.
     *
     * @throws IllegalStateException for a run of lots, which has no cycles
     */
    public double cycleTime() {
        return index.plan()
                .rhythm()
                .orElseThrow(() -> new IllegalStateException("A run of lots has no cycles"))
                .cycleTime();
    }

    /** {@link Frame#RULER_HEIGHT}, or more where three or more lots are in the tool at once. */
    public double rulerHeight() {
        return RulerPainter.heightFor(landmarks.lots.lines());
    }

    Lane lane(Track track) {
        return Objects.requireNonNull(lanes.get(track));
    }

    private Stream<Lane> lanesOf(Place place) {
        return lanes.values().stream().filter(lane -> lane.place.equals(place));
    }

    /** Empty for a bar of another chart whose place this one lacks. */
    Optional<Lane> laneOf(Bar bar) {
        if (bar instanceof Bar.OfStay it) {
            return Optional.ofNullable(lanes.get(Track.of(index, it.stay())));
        } else if (bar instanceof Bar.OfTransfer it) {
            return Optional.of(armOf(it.transfer()));
        }
        return lanesOf(bar.place())
                .filter(lane -> (bar instanceof PressureBar) == (lane.track.part() == Track.Part.PRESSURE))
                .findFirst();
    }

    Lane armOf(Transfer transfer) {
        return lane(Track.ofArm(tool(), transfer.robot(), transfer.arm()));
    }

    /** The share of the range in which a robot works, with either arm, or a chamber processes. */
    double utilisation(Place place, TimeWindow range) {
        return Math.min(
                1, lanesOf(place).mapToDouble(lane -> lane.utilisation(range)).sum());
    }

    /** The whole run with a little room at each end: as far as a view can go. */
    public TimeWindow bounds() {
        return landmarks.wholeRun().padded(0.01);
    }

    /** Around the first cleaning, or the first cycles where there is none. Lots with no signal are shown from the start. */
    public TimeWindow opening() {
        if (tool().hasLots() && landmarks.triggered.all().isEmpty()) {
            double first = index.releases().get(0).unloadAt();
            return tool().wafers() <= OPENING_WAFERS_OF_LOTS
                    ? bounds()
                    : new TimeWindow(first - CYCLES_BEFORE_CLEANING * pace, first + OPENING_WAFERS_OF_LOTS * pace)
                            .within(bounds());
        }
        return landmarks
                .firstCleaning()
                .map(this::around)
                .orElseGet(() -> new TimeWindow(-0.1 * pace, OPENING_CYCLES * pace).within(bounds()));
    }

    /** A cleaning with the cycles that lead to it and its recovery, or any other bar with its neighbours. */
    public TimeWindow around(Bar bar) {
        if (!(bar instanceof Bar.OfCleaning)) {
            double room = Math.max(pace, (bar.end() - bar.start()) / 2);
            return new TimeWindow(bar.start() - room, bar.end() + room).within(bounds());
        }
        double recovered = bar.trigger().isEmpty()
                ? bar.end()
                : index.run()
                        .outcomes()
                        .get(bar.trigger().getAsInt())
                        .recoveredAt()
                        .orElse(bar.end());
        double recovery = Math.max(2 * pace, Math.min(MOST_CYCLES_OF_RECOVERY * pace, recovered - bar.end()));
        return new TimeWindow(
                        bar.start() - CYCLES_BEFORE_CLEANING * pace,
                        bar.end() + recovery + CYCLES_AFTER_RECOVERY * pace)
                .within(bounds());
    }

    /** A cycle of the run's wait table; the nearest one where the run has no such cycle. It throws as {@link #cycleTime} does. */
    public TimeWindow cycle(int cycle) {
        double cycleTime = cycleTime();
        WaitTable waits = index.run().waits();
        int at = Math.max(0, Math.min(waits.cycleCount() - 1, cycle));
        double start = waits.cycleStart(at);
        double next = at + 1 < waits.cycleCount() ? waits.cycleStart(at + 1) : start;
        return new TimeWindow(start, next > start ? next : start + cycleTime);
    }

    /** From the wafer's leaving the load port to its return. */
    public TimeWindow journey(int wafer) {
        List<Transfer> route = index.transfersOfWafer(wafer);
        return new TimeWindow(
                route.get(0).unloadAt(), route.get(route.size() - 1).loadedAt());
    }

    /** The wafer's transfers and stays, in the order of its route. */
    List<Bar> route(int wafer) {
        List<Transfer> legs = index.transfersOfWafer(wafer);
        List<Bar> bars = new ArrayList<>();
        for (int leg = 0; leg < legs.size(); leg++) {
            Transfer transfer = legs.get(leg);
            if (leg > 0) {
                bars.add(new Bar.OfStay(index.stay(wafer, leg)));
            }
            armOf(transfer).transfers.between(transfer.unloadAt(), transfer.unloadAt()).stream()
                    .filter(bar -> bar.transfer().equals(transfer))
                    .forEach(bars::add);
        }
        return bars;
    }

    /** The wafer's bar in that row or in a parallel chamber or module; of several, the one nearest to this time. */
    public Optional<Bar> barOf(int wafer, Place place, double near) {
        return wafer > tool().wafers()
                ? Optional.empty()
                : route(wafer).stream()
                        .filter(bar -> Load.partOf(bar.place()).equals(Load.partOf(place)))
                        .min(Comparator.comparingDouble(bar -> Lane.distance(bar, near)));
    }

    /** The place's stay or transfer that has started last by the time, or else its first; empty where no wafer comes there. */
    public Optional<Bar> barNear(Place place, double time) {
        return lanesOf(place)
                .flatMap(lane -> lane.barNear(time).stream())
                .filter(bar -> bar.wafer().isPresent())
                .min(Comparator.<Bar, Boolean>comparing(bar -> bar.start() > time)
                        .thenComparingDouble(bar -> Math.abs(time - bar.start())));
    }

    /** The next (1) or the previous (−1) stay, transfer, cleaning or state of a lock in the bar's row. */
    public Optional<Bar> neighbour(Bar bar, int direction) {
        return laneOf(bar).stream()
                .flatMap(lane -> Stream.of(lane.bars(), lane.triggered, lane.routine))
                .<Bar>flatMap(spans -> spans.startingNextTo(bar.start(), direction).stream())
                .min(Comparator.comparingDouble(other -> Math.abs(other.start() - bar.start())));
    }

    /** A wafer that comes back has several stays at a step, and the nearest in time need not be the same one. */
    private Optional<Bar> sameVisit(Bar old) {
        if (old instanceof Bar.OfStay it && it.stay().wafer() <= tool().wafers()) {
            return route(it.stay().wafer()).stream()
                    .filter(bar -> bar instanceof Bar.OfStay now
                            && now.stay().visit() == it.stay().visit())
                    .filter(bar -> Load.partOf(bar.place()).equals(Load.partOf(old.place())))
                    .findFirst();
        }
        return Optional.empty();
    }

    /** Which of its wafer's stays at that step or buffer this is, from 1, and how many there are. */
    record Pass(int number, int of) {}

    Pass passOf(Stay stay) {
        List<Transfer> route = index.transfersOfWafer(stay.wafer());
        int number = 0;
        int of = 0;
        for (Transfer leg : route) {
            if (Load.partOf(leg.to()).equals(Load.partOf(stay.station()))) {
                of++;
                number += leg.loadAt() <= stay.loadAt() ? 1 : 0;
            }
        }
        return new Pass(number, of);
    }

    /** What has become of a bar of an earlier plan. */
    public Optional<Bar> successorOf(Bar old) {
        double middle = (old.start() + old.end()) / 2;
        if (old.wafer().isPresent()) {
            return sameVisit(old).or(() -> barOf(old.wafer().getAsInt(), old.place(), middle));
        }
        if (old.trigger().isPresent()) {
            return landmarks.cleaning(old.trigger().getAsInt()).map(Bar.class::cast);
        }
        return laneOf(old)
                .flatMap(lane -> lane.barAt(middle, Seconds.TOLERANCE))
                .filter(bar -> bar.getClass().equals(old.getClass()));
    }
}
