package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process time that may be written with its spread: "280±10", "280 +/- 10", "4.5±0.1 min" or "280±5%". */
public record Spread(double process, OptionalDouble spread) {
    private static final Pattern SIGN = Pattern.compile(" *(?:±|\\+ ?/? ?[-–]) *");
    private static final Pattern UNIT = Pattern.compile(".*\\d[.,]? *(\\p{L}+)\\.?");

    /**
     * A unit on either side serves both.
     *
     * @param unit the seconds that a bare 1 stands for
     * @throws NumberFormatException with a sentence for the user
     */
    public static Spread parse(String typed, double unit, boolean decimalCommas) {
        String[] parts = SIGN.split(Times.normalised(typed), -1);
        if (parts.length != 2 || parts[0].isEmpty()) {
            return new Spread(Times.parse(typed, unit, decimalCommas), OptionalDouble.empty());
        } else if (parts[1].endsWith("%")) {
            double process = Times.parse(parts[0], unit, decimalCommas);
            double percent = Times.number(parts[1].replace("%", "").strip(), decimalCommas)
                    .orElseThrow(() -> new NumberFormatException(Spelling.quoted(parts[1]) + " is not a percentage."))
                    .doubleValue();
            return new Spread(process, OptionalDouble.of(process * percent / 100));
        }
        double shared = unit(parts[1]).or(() -> unit(parts[0])).orElse(parts[0].contains(":") ? 1 : unit);
        return new Spread(
                Times.parse(parts[0], shared, decimalCommas),
                OptionalDouble.of(Times.parse(parts[1], shared, decimalCommas)));
    }

    private static Optional<Double> unit(String time) {
        Matcher word = UNIT.matcher(time);
        return word.matches() ? Unit.named(word.group(1)).map(Unit::seconds) : Optional.empty();
    }
}
