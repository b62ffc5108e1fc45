package clustertakt.engine.internal.reason;

import clustertakt.engine.result.Problem;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.LimitNames;
import clustertakt.model.internal.Route;
import clustertakt.model.internal.Visit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Makes a {@link Problem}, with its sentence, from a {@link Reason}. */
public final class Wording {
    private Wording() {}

    public static Problem problem(Tool tool, Reason reason) {
        if (reason instanceof Reason.NoWindow it) {
            return noWindow(tool, it);
        } else if (reason instanceof Reason.RecipeImpassable it) {
            return impassable(tool, it);
        } else if (reason instanceof Reason.BackTooSoon it) {
            return backTooSoon(tool, it);
        } else if (reason instanceof Reason.CleaningOverruns it) {
            return overruns(tool, it);
        } else if (reason instanceof Reason.NoPlanFound it) {
            return noPlanFound(tool, it);
        } else if (reason instanceof Reason.Lots it) {
            return new Problem(
                    Problem.Kind.OUTSIDE_METHOD,
                    "Lots are outside " + (it.method() == Method.CLOSED_FORM ? "the closed form" : "fixed order")
                            + ", which repeats one rhythm for one recipe. Free order plans them.",
                    List.of());
        } else if (reason instanceof Reason.TooLarge it) {
            String subject = it.chamber()
                    .map(chamber -> "The cleaning of " + tool.nameOf(chamber))
                    .orElse("With its periodic cleanings the run");
            return new Problem(
                    Problem.Kind.TOO_LARGE,
                    subject + " spans more than " + it.mostOperations() / 1_000_000
                            + " million loads and unloads, which is too many to plan.",
                    it.chamber().<List<Place>>map(List::of).orElse(List.of()));
        } else if (reason instanceof Reason.TooManyChambers it) {
            return new Problem(
                    Problem.Kind.TOO_LARGE,
                    "Lots are planned on at most " + it.most() + " chambers, and this tool has " + tool.chamberCount()
                            + ". Without its lots it can be planned in steady production.",
                    List.of());
        } else if (reason instanceof Reason.ReplayFails it) {
            String opening = it.conditionsHold() ? "Conditions (19)–(24) hold, but the" : "The";
            return new Problem(
                            Problem.Kind.REPLAY_FAILS,
                            opening + " replay rejects the plan. " + it.first().sentence(),
                            List.of(it.first().place()))
                    .by(it.first().amount());
        }
        return ClosedFormWording.problem(tool, reason);
    }

    private static Problem noWindow(Tool tool, Reason.NoWindow reason) {
        Visit visit = reason.visit();
        double needed = Math.max(visit.shortestStay(), reason.turn());
        boolean spreads =
                visit.place() instanceof Place.OfStep step && tool.step(step).spread() > 0;
        String need;
        if (reason.turn() <= visit.shortestStay()) {
            need = spreads ? "its slowest process" : "its process";
        } else if (visit.isBuffer()) {
            need = visit.loadedBy() < visit.unloadedBy() ? "pumping" : "venting";
        } else {
            need = "the robot's own " + (tool.cluster(visit.loadedBy()).robot().arms() == 1 ? "move" : "swap");
        }
        String limit = "the residency limit" + (spreads ? " after its fastest" : "")
                + (tool.margin() > 0 ? ", less the margin of " + Seconds.text(tool.margin()) + "," : "");
        return new Problem(
                        Problem.Kind.NO_STEADY_STATE,
                        "No wafer can pass through " + tool.nameOf(visit.place()) + ", in any order: " + need
                                + " takes " + Seconds.text(needed) + ", and " + limit + " allows a stay of only "
                                + Seconds.text(reason.allowed()) + ".",
                        List.of(visit.place()))
                .by(needed - reason.allowed());
    }

    private static Problem impassable(Tool tool, Reason.RecipeImpassable reason) {
        Route route = reason.route();
        Visit visit = route.visit(reason.visit());
        Place place = reason.onArm() ? route.visit(reason.visit() + 1).place() : visit.place();
        long stops = route.visits().stream()
                .limit(reason.visit() + (reason.onArm() ? 2L : 1L))
                .filter(Visit::isChamber)
                .count();
        String where = place instanceof Place.OfStep
                ? "at stop " + stops + ", " + tool.nameOf(place)
                : "at " + tool.nameOf(place) + (stops == 0 ? ", before stop 1" : ", after stop " + stops);
        double needed = Math.max(
                visit.shortestStay(),
                visit.isBuffer()
                        ? visit.crossing()
                        : route.robotOf(2 * reason.visit()).swap());
        double allowed = visit.longestStay() - tool.margin();
        String why;
        if (!reason.onArm() && Seconds.less(allowed, needed)) {
            why = "it must stay for " + Seconds.text(needed) + ", and the residency limit allows only "
                    + Seconds.text(allowed);
        } else if (reason.onArm() && place instanceof Place.OfStep) {
            why =
                    "a cleaning falls due between its own visits, and its residency and hold limits do not let it wait that long";
        } else {
            why = "its residency and hold limits run out before the robot can be ready";
        }
        String recipe = route.recipe().equals(tool.ownRecipe())
                ? "the tool's own recipe"
                : "the recipe \"" + route.recipe().name() + "\"";
        String opening = reason.proved()
                ? "No wafer of " + recipe + " can pass, even alone: "
                : "No plan was found for a wafer of " + recipe + ", though one may exist: ";
        return new Problem(
                reason.proved() ? Problem.Kind.NO_STEADY_STATE : Problem.Kind.NO_PLAN_FOUND,
                opening + where + ", " + why + ".",
                List.of(place));
    }

    private static Problem backTooSoon(Tool tool, Reason.BackTooSoon reason) {
        List<Place> places = new ArrayList<>(reason.limits());
        places.add(new Place.OfRobot(reason.robot()));
        return new Problem(
                        Problem.Kind.NO_STEADY_STATE,
                        "No wafer can pass through the tool, in any order: " + LimitNames.of(tool, reason.limits())
                                + " bring it back " + Seconds.text(reason.shortfall()) + " before robot "
                                + reason.robot() + " can be ready to take it.",
                        places)
                .by(reason.shortfall());
    }

    private static Problem overruns(Tool tool, Reason.CleaningOverruns reason) {
        String name = tool.nameOf(reason.chamber());
        String opening = reason.late()
                ? "The signal from " + name + " comes too late for a virtual wafer, and waiting out its cleaning"
                : "After the earlier cleanings, no number of virtual wafers makes room for that of " + name + ": it";
        String sentence = opening
                + (reason.otherCleaned().isEmpty() ? "" : ", with that of " + tool.namesOf(reason.otherCleaned()) + ",")
                + " overruns " + LimitNames.of(tool, reason.limits())
                + " by " + Seconds.text(reason.shortfall()) + (reason.limits().size() == 1 ? "." : " in all.");
        if (reason.shortestPeriod().isPresent()) {
            sentence += " The shortest period that works is " + wafers(reason.shortestPeriod())
                    + (reason.nextLongerPeriod().isPresent()
                            ? "; of the longer ones, the first is " + wafers(reason.nextLongerPeriod()) + "."
                            : ".");
        }
        return new Problem(
                reason.late() ? Problem.Kind.LATE_SIGNAL : Problem.Kind.CONFLICT,
                sentence,
                Stream.of(List.<Place>of(reason.chamber()), reason.limits(), reason.otherCleaned(), reason.robots())
                        .flatMap(List::stream)
                        .distinct()
                        .toList(),
                OptionalDouble.of(reason.shortfall()),
                OptionalInt.empty(),
                reason.shortestPeriod());
    }

    private static Problem noPlanFound(Tool tool, Reason.NoPlanFound reason) {
        return new Problem(
                Problem.Kind.NO_PLAN_FOUND,
                "No plan was found for the cleaning of " + tool.nameOf(reason.chamber())
                        + ": the wafers already on their way keep their limits in none of the orders tried. One may still exist."
                        + (reason.shortestPeriod().isPresent()
                                ? " A period of " + wafers(reason.shortestPeriod()) + " works."
                                : ""),
                List.of(reason.chamber()),
                OptionalDouble.empty(),
                OptionalInt.empty(),
                reason.shortestPeriod());
    }

    private static String wafers(OptionalInt count) {
        return Phrases.count(count.orElseThrow(), "wafer");
    }
}
