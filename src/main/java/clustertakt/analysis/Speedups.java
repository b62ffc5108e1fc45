package clustertakt.analysis;

import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Limits;
import clustertakt.model.Method;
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

    /** The long-run rate under periodic rules comes from a search, whose scatter is no gain. */
    private static final double LEAST_GAIN = 1e-3;

    private final Tool own;
    private final Figures ownFigures;
    /** In fixed order where the tool's own method is the closed form, which takes no new equipment. */
    private final Tool tool;

    private final Figures figures;
    private final Rhythm rhythm;
    private final List<Supplier<Optional<Advice>>> searches = new ArrayList<>();

    Speedups(Plan plan) {
        own = plan.tool();
        ownFigures = Figures.of(plan).orElseThrow();
        Plan general = own.method() == Method.CLOSED_FORM ? Planner.plan(own.withMethod(Method.OPTIMAL)) : plan;
        Plan start = general.feasible() ? general : plan;
        tool = start.tool();
        figures = Figures.of(start).orElseThrow();
        rhythm = start.rhythm().orElseThrow();
    }

    List<Supplier<Optional<Advice>>> searches() {
        searches.add(() -> Optional.of(addedChamber()));
        List<Place> limiting = rhythm.limitCost().map(Rhythm.LimitCost::places).orElse(List.of());
        for (Parameter parameter : Parameter.possible(tool)) {
            double now = parameter.valueIn(tool);
            Place place = parameter.place(tool);
            switch (parameter.kind()) {
                case ARMS -> add(Advice.Kind.SECOND_ARM, parameter, now + 1);
                case MODULES -> add(Advice.Kind.ADDED_MODULE, parameter, now + 1);
                case SLOTS -> add(Advice.Kind.SECOND_SLOT, parameter, now + 1);
                case PUMP, VENT -> add(Advice.Kind.FASTER_LOCK, parameter, FASTER * now);
                case LOAD, MOVE -> add(Advice.Kind.FASTER_ROBOT, parameter, FASTER * now);
                case RULE_PERIOD -> add(Advice.Kind.LONGER_PERIOD, parameter, 2 * now);
                case RULE_DURATION -> add(Advice.Kind.SHORTER_CLEANING, parameter, FASTER * now);
                case PROCESS, OUT_PROCESS, BACK_PROCESS -> {
                    if (rhythm.bottleneck().contains(place)) {
                        add(Advice.Kind.PROCESS_TIME, parameter, SHORTER_PROCESS * now);
                    }
                }
                case RESIDENCY, OUT_RESIDENCY, BACK_RESIDENCY, HOLD_LIMIT -> {
                    if (limiting.contains(place) && Double.isFinite(now)) {
                        searches.add(() -> easedLimit(parameter));
                    }
                }
                default -> {}
            }
        }
        if (own.method() == Method.CLOSED_FORM) {
            searches.add(() -> otherMethod(Method.OPTIMAL));
        }
        return searches;
    }

    /** Free order can gain only on cleanings. */
    Optional<Supplier<Optional<Advice>>> freeOrder() {
        return own.method() == Method.FREE_ORDER || (own.cleanings().isEmpty() && !own.hasPeriodicRules())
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

    private void add(Advice.Kind kind, Parameter parameter, double wanted) {
        double value = Math.rint(10 * wanted) / 10;
        if (value != parameter.valueIn(tool) && value >= parameter.least(tool) && value <= parameter.greatest(tool)) {
            searches.add(() -> tried(kind, parameter, value));
        }
    }

    private Optional<Advice> tried(Advice.Kind kind, Parameter parameter, double value) {
        return faster(parameter.set(tool, value)).map(offer -> Advice.ofChange(kind, own, parameter, offer));
    }

    /** Eases the limit no further than it takes to gain all that it can. */
    private Optional<Advice> easedLimit(Parameter limit) {
        Lever lever = new Lever(tool, limit, limit.valueIn(tool) + tool.chamberCount() * rhythm.cycleTime());
        double best = cycleTime(lever.after(lever.steps()));
        if (!Seconds.less(best, rhythm.cycleTime())) {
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
        List<Place.OfStep> slowest =
                open.stream().filter(rhythm.bottleneck()::contains).toList();
        return open.stream()
                .flatMap(place -> addedChambers(List.of(place)).stream())
                .max(Comparator.comparingDouble(
                        it -> it.offer().orElseThrow().figures().wafersPerHour()))
                .or(() -> slowest.size() > 1 ? addedChambers(slowest) : Optional.empty())
                .orElse(new Advice(
                        Advice.Kind.ADDED_CHAMBER,
                        "One more chamber",
                        "gains nothing at any single step",
                        Optional.empty(),
                        Optional.empty()));
    }

    private Optional<Advice> addedChambers(List<Place.OfStep> places) {
        Tool changed = tool;
        for (Place.OfStep place : places) {
            changed = changed.withStep(place, step -> step.withChambers(step.chambers() + 1));
        }
        String finding = places.size() == 1 ? "gains most at this step" : "one at each, as they set the pace together";
        return faster(changed)
                .map(offer -> new Advice(
                        Advice.Kind.ADDED_CHAMBER,
                        "One more chamber · " + tool.namesOf(places),
                        finding + Advice.methodChange(own, offer),
                        Optional.of(places.get(0)),
                        Optional.of(offer)));
    }

    /** With no periodic rule the rhythm alone gives the rate, so a change that leaves it needs no plan. */
    private Optional<Advice.Offer> faster(Tool changed) {
        if (!tool.hasPeriodicRules() && !Seconds.less(cycleTime(changed), rhythm.cycleTime())) {
            return Optional.empty();
        }
        return Advice.Offer.of(changed).filter(offer -> gains(offer.figures(), figures));
    }

    private static boolean gains(Figures after, Figures before) {
        return after.wafersPerHour() > before.wafersPerHour() * (1 + LEAST_GAIN);
    }
}
