package clustertakt.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A route through a tool's process steps. It may skip steps, take them in any order and come back to them; the buffers on
 * the way are crossed without being listed.
 */
public record Recipe(String name, List<Stop> route) {
    public Recipe {
        route = List.copyOf(route);
        if (name.isBlank()) {
            throw new InvalidToolException("name", "must not be empty: lots refer to a recipe by its name");
        }
        if (route.isEmpty()) {
            throw new InvalidToolException("route", "must hold at least one stop");
        }
    }

    public Recipe withName(String value) {
        return new Recipe(value, route);
    }

    public Recipe withRoute(List<Stop> value) {
        return new Recipe(name, value);
    }

    /**
     * One visit to a process step. A time that is empty is the step's own.
     *
     * @param residencyLimit {@link ProcessStep#NO_LIMIT} lifts the step's limit
     * @param chambers the numbers of those that it may use; empty for all that are up
     */
    public record Stop(
            Place.OfStep step,
            OptionalDouble process,
            OptionalDouble spread,
            OptionalDouble residencyLimit,
            List<Integer> chambers) {
        public Stop {
            chambers = Limits.chamberNumbers("chambers", chambers, Limits.CHAMBERS);
        }

        /** With the step's own times, in any chamber. */
        public Stop(Place.OfStep step) {
            this(step, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), List.of());
        }

        /** The step with this visit's times in place of its own. */
        public ProcessStep appliedTo(ProcessStep own) {
            return own.withSpread(0)
                    .withProcess(process.orElse(own.process()))
                    .withSpread(spread.orElse(own.spread()))
                    .withResidencyLimit(residencyLimit.orElse(own.residencyLimit()));
        }

        /** The numbers of the step's chambers that this visit may use and that are up. */
        public List<Integer> usableChambers(ProcessStep own) {
            return own.chambersUp().stream()
                    .filter(number -> chambers.isEmpty() || chambers.contains(number))
                    .toList();
        }

        public Stop withStep(Place.OfStep value) {
            return new Stop(value, process, spread, residencyLimit, chambers);
        }

        public Stop withProcess(OptionalDouble value) {
            return new Stop(step, value, spread, residencyLimit, chambers);
        }

        public Stop withSpread(OptionalDouble value) {
            return new Stop(step, process, value, residencyLimit, chambers);
        }

        public Stop withResidencyLimit(OptionalDouble value) {
            return new Stop(step, process, spread, value, chambers);
        }

        public Stop withChambers(List<Integer> value) {
            return new Stop(step, process, spread, residencyLimit, value);
        }
    }
}
