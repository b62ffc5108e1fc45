package clustertakt.engine.replay;

import clustertakt.engine.result.Violation;
import clustertakt.model.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** Collects violations. A fault in the rhythm repeats with every wafer, so only so many of a kind are kept. */
final class Findings {
    static final int NO_WAFER = 0;
    private static final int MOST_OF_A_KIND = 1_000;

    private final List<Violation> violations = new ArrayList<>();
    private final Map<Violation.Kind, Integer> counts = new EnumMap<>(Violation.Kind.class);

    void add(Violation.Kind kind, int wafer, Place place, double time, double amount, Supplier<String> sentence) {
        if (counts.merge(kind, 1, Integer::sum) <= MOST_OF_A_KIND) {
            OptionalInt who = wafer == NO_WAFER ? OptionalInt.empty() : OptionalInt.of(wafer);
            violations.add(new Violation(kind, who, place, time, amount, sentence.get()));
        }
    }

    List<Violation> byTime() {
        violations.sort(Comparator.comparingDouble(Violation::time));
        return violations;
    }
}
