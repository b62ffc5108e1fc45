package clustertakt.analysis;

import clustertakt.analysis.internal.Load;
import clustertakt.analysis.internal.Loads;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Limits;
import clustertakt.model.LotCleanings;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.ArrayList;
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

    /** A part with less than this share of the busiest one's work is not worth a search, unless it is cleaned. */
    private static final double BUSY = 0.75;

    private final Tool own;
    private final Figures ownFigures;

    /** In fixed order where the tool's own method is the closed form, which takes no new equipment. */
    private final Tool tool;

    private final Figures figures;
    private final Optional<Rhythm> rhythm;
    private final Loads loads;

    Speedups(Plan plan) {
        own = plan.tool();
        ownFigures = Figures.of(plan).orElseThrow();
        Plan general = own.method() == Method.CLOSED_FORM ? Planner.plan(own.withMethod(Method.OPTIMAL)) : plan;
        Plan start = general.feasible() ? general : plan;
        tool = start.tool();
        figures = Figures.of(start).orElseThrow();
        rhythm = start.rhythm();
        loads = Loads.of(start);
    }

    /** More or faster equipment. */
    List<Supplier<Optional<Advice>>> hardware() {
        List<Supplier<Optional<Advice>>> searches = new ArrayList<>(List.of(() -> Optional.of(addedChamber())));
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

    /** Those of the hardware, and then the changes of recipes and cleanings. */
    List<Supplier<Optional<Advice>>> searches() {
        List<Supplier<Optional<Advice>>> searches = hardware();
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
                                    ? List.of(() -> easedLimit(parameter))
                                    : List.of();
                        default -> List.of();
                    });
        }
        if (own.method() == Method.CLOSED_FORM) {
            searches.add(() -> otherMethod(Method.OPTIMAL));
        }
        return searches;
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
    private List<Supplier<Optional<Advice>>> change(Advice.Kind kind, Parameter parameter, double wanted) {
        double value = Math.rint(10 * wanted) / 10;
        return value != parameter.valueIn(tool) && value >= parameter.least(tool) && value <= parameter.greatest(tool)
                ? List.of(() -> tried(kind, parameter, value))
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

    /** At the step where it gains most, or else at all the steps that set the pace together. */
    private Advice addedChamber() {
        List<Place.OfStep> open = tool.processSteps().stream()
                .filter(place -> tool.step(place).chambers() < Limits.CHAMBERS)
                .toList();
        List<Place.OfStep> slowest = open.stream().filter(loads::limits).toList();
        return open.stream()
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

    private Optional<Advice> addedChambers(List<Place.OfStep> places) {
        Tool changed = tool;
        for (Place.OfStep place : places) {
            changed = changed.withStep(place, step -> step.withChambers(step.chambers() + 1));
        }
        String finding =
                places.size() == 1 ? "the step where it gains most" : "one at each, as they limit the tool together";
        return faster(changed)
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
        } else if (!tool.hasPeriodicRules() && !figures.oneRun()) {
            return false;
        }
        Loads before = Loads.of(tool);
        Loads after = Loads.of(changed);
        return loads.all().stream()
                        .filter(load -> load.cleaning() > 0 || before.share(load.place()) >= BUSY)
                        .map(Load::place)
                        .anyMatch(place -> Seconds.less(
                                after.at(place).orElseThrow().need(),
                                before.at(place).orElseThrow().need()))
                || !lotCleanings(changed).equals(lotCleanings(tool));
    }

    private static List<LotCleanings> lotCleanings(Tool of) {
        return of.processSteps().stream()
                .map(place -> of.step(place).lotCleanings())
                .toList();
    }

    private static boolean gains(Figures after, Figures before) {
        return after.rate() > before.rate() * (1 + LEAST_GAIN);
    }
}
