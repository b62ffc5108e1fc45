package clustertakt.analysis;

import clustertakt.analysis.internal.Load;
import clustertakt.analysis.internal.Loads;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Limits;
import clustertakt.model.LotCleanings;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The changes that make a feasible tool faster. Each is planned once, and is offered only where it gains. */
final class Speedups {
    /** A machine's time is tried at this share of what it is. */
    private static final double FASTER = 0.75;

    private static final double SHORTER_PROCESS = 0.9;

    /** Under periodic rules and for lots the rate comes from a search, whose scatter is no gain. */
    private static final double LEAST_GAIN = 1e-3;

    private static final double LEAST_GAIN_OF_A_RUN = 5e-3;

    /** A part with less than this share of the busiest one's work is not worth a search, unless it is cleaned. */
    private static final double BUSY = 0.75;

    /** Where each plan is a search, this many of the likeliest are tried: steps for a chamber, and changes for a report. */
    private static final int STEPS_SEARCHED = 2;

    private static final int HARDWARE_SEARCHED = 4;

    /** A search, and a guess at its gain by which the likeliest come first. */
    private record Idea(double promise, Supplier<Optional<Advice>> search) {}

    private final Tool own;
    private final Figures ownFigures;

    /** In fixed order where the tool's own method is the closed form, which takes no new equipment. */
    private final Tool tool;

    private final Figures figures;
    private final Optional<Rhythm> rhythm;
    private final Loads loads;

    /** The loads without the run, as those of a changed tool are before it is planned. */
    private final Loads unplanned;

    Speedups(Plan plan) {
        own = plan.tool();
        ownFigures = Figures.of(plan).orElseThrow();
        Plan general = own.method() == Method.CLOSED_FORM ? Planner.plan(own.withMethod(Method.OPTIMAL)) : plan;
        Plan start = general.feasible() ? general : plan;
        tool = start.tool();
        figures = Figures.of(start).orElseThrow();
        rhythm = start.rhythm();
        loads = Loads.of(start);
        unplanned = Loads.of(tool);
    }

    /** Those of more or faster equipment, and few of them where each takes a search. */
    List<Supplier<Optional<Advice>>> likeliestHardware() {
        return ranked(hardware()).stream()
                .limit(isSearched() ? HARDWARE_SEARCHED : Long.MAX_VALUE)
                .toList();
    }

    private boolean isSearched() {
        return tool.hasPeriodicRules() || figures.oneRun();
    }

    private static List<Supplier<Optional<Advice>>> ranked(List<Idea> ideas) {
        return ideas.stream()
                .sorted(Comparator.comparingDouble(Idea::promise).reversed())
                .map(Idea::search)
                .toList();
    }

    /** The share by which each part is relieved, summed with a weight that falls steeply as the part is less busy. */
    private double promise(Tool changed) {
        Loads after = Loads.of(changed);
        return unplanned.all().stream()
                .filter(load -> load.need() > 0)
                .mapToDouble(load -> Math.pow(loads.share(load.place()), 4)
                        * (1 - after.at(load.place()).orElseThrow().need() / load.need()))
                .sum();
    }

    private List<Idea> hardware() {
        List<Place.OfStep> open = tool.processSteps().stream()
                .filter(place -> tool.step(place).chambers() < Limits.CHAMBERS)
                .sorted(Comparator.<Place>comparingDouble(loads::share).reversed())
                .toList();
        double promise = open.isEmpty() ? 0 : promise(withChambers(open.subList(0, 1)));
        List<Idea> searches = new ArrayList<>(List.of(new Idea(promise, () -> Optional.of(addedChamber(open)))));
        for (Parameter parameter : Parameter.possible(tool)) {
            double now = parameter.valueIn(tool);
            searches.addAll(
                    switch (parameter.kind()) {
                        case ARMS -> change(Advice.Kind.SECOND_ARM, parameter, now + 1);
                        case MODULES -> change(Advice.Kind.ADDED_MODULE, parameter, now + 1);
                        case SLOTS -> change(Advice.Kind.SECOND_SLOT, parameter, now + 1);
                        case PUMP, VENT -> change(Advice.Kind.FASTER_LOCK, parameter, FASTER * now);
                        case LOAD, MOVE -> change(Advice.Kind.FASTER_ROBOT, parameter, FASTER * now);
                        default -> List.of();
                    });
        }
        return searches;
    }

    /** The changes of hardware, recipes and cleanings, the likeliest first. */
    List<Supplier<Optional<Advice>>> searches() {
        List<Idea> searches = hardware();
        List<Place> limiting =
                rhythm.flatMap(Rhythm::limitCost).map(Rhythm.LimitCost::places).orElse(List.of());
        for (Parameter parameter : Parameter.possible(tool)) {
            double now = parameter.valueIn(tool);
            Place place = parameter.place(tool);
            searches.addAll(
                    switch (parameter.kind()) {
                        case RULE_PERIOD -> change(Advice.Kind.LONGER_PERIOD, parameter, 2 * now);
                        case DOWN -> change(Advice.Kind.CHAMBER_COUNT, parameter, 0);
                        case RULE_DURATION, CLEAN_BEFORE_LOT, CLEAN_AFTER_LOT, CLEAN_ON_CHANGE ->
                            change(Advice.Kind.SHORTER_CLEANING, parameter, FASTER * now);
                        case PROCESS, STOP_PROCESS, OUT_PROCESS, BACK_PROCESS ->
                            loads.limits(place)
                                    ? change(Advice.Kind.PROCESS_TIME, parameter, SHORTER_PROCESS * now)
                                    : List.of();
                        case RESIDENCY, OUT_RESIDENCY, BACK_RESIDENCY, HOLD_LIMIT ->
                            limiting.contains(place) && Double.isFinite(now)
                                    ? List.of(new Idea(1, () -> easedLimit(parameter)))
                                    : List.of();
                        default -> List.of();
                    });
        }
        if (own.method() == Method.CLOSED_FORM) {
            searches.add(new Idea(0, () -> otherMethod(Method.OPTIMAL)));
        }
        return ranked(searches);
    }

    /** Free order can gain only on cleanings, and at the ends of a lot. */
    Optional<Supplier<Optional<Advice>>> freeOrder() {
        return own.method() == Method.FREE_ORDER || (own.cleanings().isEmpty() && !own.hasPeriodicRules() && !own.lot())
                ? Optional.empty()
                : Optional.of(() -> otherMethod(Method.FREE_ORDER));
    }

    private Optional<Advice> otherMethod(Method method) {
        return Advice.ofMethod(own, method).filter(advice -> {
            Figures other = advice.offer().orElseThrow().figures();
            return gains(other, ownFigures)
                    || (!gains(ownFigures, other)
                            && Seconds.less(other.triggeredLostTime(), ownFigures.triggeredLostTime()));
        });
    }

    /** None where the tool cannot have the value. */
    private List<Idea> change(Advice.Kind kind, Parameter parameter, double wanted) {
        double value = Math.rint(10 * wanted) / 10;
        return value != parameter.valueIn(tool) && value >= parameter.least(tool) && value <= parameter.greatest(tool)
                ? List.of(new Idea(
                        isSearched() ? promise(parameter.set(tool, value)) : 0, () -> tried(kind, parameter, value)))
                : List.of();
    }

    private Optional<Advice> tried(Advice.Kind kind, Parameter parameter, double value) {
        return faster(parameter.set(tool, value)).map(offer -> Advice.ofChange(kind, own, parameter, offer));
    }

    /** Eases the limit no further than it takes to gain all that it can. */
    private Optional<Advice> easedLimit(Parameter limit) {
        Lever lever = new Lever(tool, limit, limit.valueIn(tool) + tool.chamberCount() * figures.cycleTime());
        double best = cycleTime(lever.after(lever.steps()));
        if (!Seconds.less(best, figures.cycleTime())) {
            return Optional.empty();
        }
        long steps = Edge.firstLasting(lever.steps(), by -> Seconds.atLeast(best, cycleTime(lever.after(by))))
                .orElseThrow();
        return tried(
                limit.kind() == Parameter.Kind.HOLD_LIMIT ? Advice.Kind.HOLD_LIMIT : Advice.Kind.RESIDENCY_LIMIT,
                limit,
                lever.valueAfter(steps));
    }

    private static double cycleTime(Tool changed) {
        return Lever.steady(changed).map(Rhythm::cycleTime).orElse(Double.POSITIVE_INFINITY);
    }

    /** At the step where it gains most, or else at all that limit the tool together. The busiest come first. */
    private Advice addedChamber(List<Place.OfStep> open) {
        List<Place.OfStep> slowest = open.stream().filter(loads::limits).toList();
        return open.stream()
                .limit(isSearched() ? STEPS_SEARCHED : Long.MAX_VALUE)
                .flatMap(place -> addedChambers(List.of(place)).stream())
                .max(Advice.BY_RATE)
                .or(() -> slowest.size() > 1 ? addedChambers(slowest) : Optional.empty())
                .orElse(new Advice(
                        Advice.Kind.ADDED_CHAMBER,
                        "One more chamber",
                        "was not found to gain at any single step",
                        Optional.empty(),
                        Optional.empty()));
    }

    private Tool withChambers(List<Place.OfStep> places) {
        Tool changed = tool;
        for (Place.OfStep place : places) {
            changed = changed.withStep(place, step -> step.withChambers(step.chambers() + 1));
        }
        return changed;
    }

    private Optional<Advice> addedChambers(List<Place.OfStep> places) {
        int now = tool.step(places.get(0)).chambers();
        String finding = places.size() == 1
                ? Phrases.count(now, "chamber") + " → " + Phrases.count(now + 1, "chamber")
                : "one at each, as they limit the tool together";
        return faster(withChambers(places))
                .map(offer -> new Advice(
                        Advice.Kind.ADDED_CHAMBER,
                        "One more chamber · " + tool.namesOf(places),
                        finding + Advice.methodChange(own, offer),
                        Optional.of(places.get(0)),
                        Optional.of(offer)));
    }

    private Optional<Advice.Offer> faster(Tool changed) {
        return mayGain(changed)
                ? Advice.Offer.of(changed).filter(offer -> gains(offer.figures(), figures))
                : Optional.empty();
    }

    /** Where the rhythm alone gives the rate, it says. A search is spent only on a change that relieves a busy or a cleaned part. */
    private boolean mayGain(Tool changed) {
        if (rhythm.isPresent() && Seconds.less(cycleTime(changed), figures.cycleTime())) {
            return true;
        } else if (!isSearched()) {
            return false;
        }

        Loads after = Loads.of(changed);
        return loads.all().stream()
                        .filter(load -> load.cleaning() > 0 || unplanned.share(load.place()) >= BUSY)
                        .map(Load::place)
                        .anyMatch(place -> Seconds.less(
                                after.at(place).orElseThrow().need(),
                                unplanned.at(place).orElseThrow().need()))
                || !lotCleanings(changed).equals(lotCleanings(tool));
    }

    private static List<LotCleanings> lotCleanings(Tool of) {
        return of.processSteps().stream()
                .map(place -> of.step(place).lotCleanings())
                .toList();
    }

    private static boolean gains(Figures after, Figures before) {
        return after.rate() > before.rate() * (1 + (before.oneRun() ? LEAST_GAIN_OF_A_RUN : LEAST_GAIN));
    }
}
