package clustertakt.engine.internal.wholerun;

import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.CleaningRule;
import clustertakt.model.LotCleanings;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.Job;
import clustertakt.model.internal.Route;
import clustertakt.model.internal.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A {@link Job} with every slot, lock, robot and arm given a number, so that a state of the search is a few small arrays.
 * The numbers are the indices of {@link Times}: the slots come first, then the locks, and then each robot with its arms.
 */
final class NumberedJob {
    private static final int ROBOT_AND_ARMS = 3;

    final Job job;
    final Bank[] banks;
    final Slot[] slots;

    /** By route and visit. */
    final Stop[][] routes;

    /** By cluster, from 1. */
    final Robot[] robots;

    /** The mean {@linkplain #paceOf pace} of the routes. The search's weights are shares of it, so they suit any tool. */
    final double pace;

    private final Map<Place, Bank> bankAt = new LinkedHashMap<>();
    private final double[] paces;
    private final int longestRoute;
    private final BitSet revisited = new BitSet();
    private int slotCount;
    private int nextLock;
    private int modules;

    NumberedJob(Job job) {
        this.job = job;
        Tool tool = job.tool();
        for (Place.OfStep step : tool.processSteps()) {
            addStep(step);
        }
        nextLock = slotCount;
        for (int cluster = 1; cluster < tool.clusterCount(); cluster++) {
            nextLock += tool.buffer(cluster).modules() * tool.buffer(cluster).slots();
        }
        for (int cluster = 1; cluster < tool.clusterCount(); cluster++) {
            addBuffer(cluster);
        }
        banks = bankAt.values().toArray(Bank[]::new);
        slots = Arrays.stream(banks).flatMap(bank -> bank.slots().stream()).toArray(Slot[]::new);
        routes = job.routes().stream().map(this::stopsOf).toArray(Stop[][]::new);
        robots = new Robot[tool.clusterCount() + 1];
        Arrays.setAll(robots, cluster -> tool.cluster(Math.max(1, cluster)).robot());
        paces = Arrays.stream(routes).mapToDouble(this::paceOf).toArray();
        pace = Arrays.stream(paces).average().orElseThrow();
        Arrays.stream(routes)
                .flatMap(Arrays::stream)
                .filter(stop -> stop.pass > 0)
                .forEach(stop -> revisited.set(stop.firstSlot));
        longestRoute =
                Arrays.stream(routes).mapToInt(route -> route.length).max().orElseThrow();
    }

    private void addStep(Place.OfStep place) {
        Tool tool = job.tool();
        ProcessStep step = tool.step(place);
        List<Visit> visits = job.routes().stream()
                .flatMap(route -> route.visits().stream())
                .filter(visit -> visit.place().equals(place))
                .toList();
        Map<List<Boolean>, Integer> kinds = new HashMap<>();
        List<Slot> own = new ArrayList<>();
        for (int number : step.chambersUp()) {
            Chamber chamber = new Chamber(place.cluster(), place.step(), number);
            int id = slotCount + own.size();
            List<Boolean> usedBy =
                    visits.stream().map(it -> it.stations().contains(chamber)).toList();
            own.add(new Slot(id, chamber, modules++, Slot.NO_LOCK, kinds.computeIfAbsent(usedBy, unused -> id)));
        }
        LotCleanings lotCleanings = tool.hasLots() ? step.lotCleanings() : LotCleanings.NONE;
        // A rule that not even one chamber with all the step's stays would reach must not sway the search.
        long stays = IntStream.range(0, job.lots().size())
                .mapToLong(lot -> job.lots().get(lot).wafers()
                        * job.routeOfLot(lot).visits().stream()
                                .filter(visit -> visit.place().equals(place))
                                .count())
                .sum();
        Optional<CleaningRule> rule = step.cleanEvery()
                .filter(it -> it.wafers() < stays)
                .map(it -> new CleaningRule(it.wafers(), ChamberUse.lengthOf(it.duration())));
        boolean isCleaned = rule.isPresent() || !lotCleanings.equals(LotCleanings.NONE);
        add(
                place,
                new Bank(
                        bankAt.size(),
                        place.cluster(),
                        own.size(),
                        own,
                        true,
                        rule.orElse(null),
                        lotCleanings,
                        isCleaned,
                        kinds.size() == 1));
    }

    private void addBuffer(int cluster) {
        BufferStep buffer = job.tool().buffer(cluster);
        List<Station.Buffer> stations = job.tool().bufferModules(cluster);
        List<Slot> own = new ArrayList<>();
        for (int side = 0; side < buffer.slots(); side++) {
            int kind = slotCount + own.size();
            for (int module = 0; module < stations.size(); module++) {
                int lock = buffer.lock().isPresent() ? nextLock + module : Slot.NO_LOCK;
                own.add(new Slot(kind + module, stations.get(module), modules + module, lock, kind));
            }
        }
        modules += stations.size();
        nextLock += buffer.lock().isPresent() ? stations.size() : 0;
        add(
                new Station.Buffer(cluster),
                new Bank(bankAt.size(), cluster, stations.size(), own, false, null, LotCleanings.NONE, false, true));
    }

    private void add(Place place, Bank bank) {
        bankAt.put(place, bank);
        slotCount += bank.slots().size();
    }

    private Stop[] stopsOf(Route route) {
        Map<Slot, Integer> passes = new HashMap<>();
        Stop[] stops = new Stop[route.legs() + 1];
        for (int index = 0; index < stops.length; index++) {
            Visit visit = route.visit(index);
            Bank bank = bankAt.getOrDefault(visit.place(), Bank.PORT);
            int from = visit.loadedBy() > visit.unloadedBy() ? bank.slots().size() - bank.modules() : 0;
            List<Slot> side = bank.slots().subList(from, from + bank.modules());
            Slot[] usable = side.stream()
                    .filter(slot -> visit.stations().contains(slot.station()))
                    .toArray(Slot[]::new);
            int pass = side.isEmpty() ? 0 : passes.merge(side.get(0), 1, Integer::sum) - 1;
            stops[index] = new Stop(
                    route, index, bank, usable, side.isEmpty() ? 0 : side.get(0).id(), pass);
        }
        return stops;
    }

    Stop[] stopsOfLot(int lot) {
        return routes[job.routeIndex(lot)];
    }

    /** The most stops of any route. */
    int longestRoute() {
        return longestRoute;
    }

    Bank bankOf(Chamber chamber) {
        return bankAt.getOrDefault(chamber.ofStep(), Bank.PORT);
    }

    /** Whether some route comes back to the stop's slots, as every route does to a buffer with one slot a module. */
    boolean isRevisited(Stop stop) {
        return stop.slots.length > 0 && revisited.get(stop.firstSlot);
    }

    /** Empty for a chamber that is down. */
    Optional<Slot> slotOf(Chamber chamber) {
        return bankOf(chamber).slots().stream()
                .filter(slot -> slot.station().equals(chamber))
                .findAny();
    }

    /** The pump or vent before this robot can open a lock of the bank that the other opened last. */
    double pressureChange(Bank bank, int robot) {
        BufferStep.Lock lock = job.tool().buffer(bank.cluster()).lock().orElseThrow();
        return robot == bank.cluster() ? lock.vent() : lock.pump();
    }

    double paceOfLot(int lot) {
        return paces[job.routeIndex(lot)];
    }

    /** The time per wafer of the step, buffer or robot that this route keeps busiest. */
    private double paceOf(Stop[] stops) {
        double[] ofBanks = new double[banks.length];
        double[] ofRobots = new double[robots.length];
        double most = 0;
        for (Stop stop : stops) {
            ofRobots[stop.unloadedBy] += stop.robotWork;
            most = Math.max(most, ofRobots[stop.unloadedBy]);
            if (stop.slots.length > 0) {
                ofBanks[stop.bank.id()] += stop.bankWork / stop.slots.length;
                most = Math.max(most, ofBanks[stop.bank.id()]);
            }
        }
        return most;
    }

    /** The index in {@link Times} of a cluster's robot. Those of its two arms follow it. */
    int robot(int cluster) {
        return nextLock + ROBOT_AND_ARMS * (cluster - 1);
    }

    int timeCount() {
        return robot(robots.length);
    }
}
