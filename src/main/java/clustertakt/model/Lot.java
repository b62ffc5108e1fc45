package clustertakt.model;

import java.util.Optional;

/**
 * Wafers that follow one recipe and keep their order.
 *
 * @param name empty where there is none
 * @param recipe the name of one of the tool's recipes; empty for the tool's own route and times
 * @param arrives its first wafer leaves the load port no sooner
 * @param alongside whether it may run at the same time as the lot before it
 */
public record Lot(String name, Optional<String> recipe, int wafers, double arrives, boolean alongside) {
    public Lot {
        Limits.requireCount("wafers", wafers, Limits.WAFERS);
        Limits.requireTime("arrives", arrives);
    }

    /** On the tool's own route, there from the start, and after the lot before it. */
    public Lot(int wafers) {
        this("", Optional.empty(), wafers, 0, false);
    }

    public Lot withName(String value) {
        return new Lot(value, recipe, wafers, arrives, alongside);
    }

    public Lot withRecipe(Optional<String> value) {
        return new Lot(name, value, wafers, arrives, alongside);
    }

    public Lot withWafers(int value) {
        return new Lot(name, recipe, value, arrives, alongside);
    }

    public Lot withArrives(double value) {
        return new Lot(name, recipe, wafers, value, alongside);
    }

    public Lot withAlongside(boolean value) {
        return new Lot(name, recipe, wafers, arrives, value);
    }
}
