package clustertakt.io.internal.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What the user has said about a table. Each entry outranks the rules, and the rules still decide all else.
 *
 * @param header the header's row number; 0 for a table that has none
 * @param meanings by column index; empty for a column that is not to be read
 * @param units by column index
 * @param bareUnit the unit of all times whose column gives none
 * @param roles by row number
 * @param absent required columns that the table is known to lack
 */
public record Corrections(
        OptionalInt header,
        Map<Integer, Optional<Column>> meanings,
        Map<Integer, Unit> units,
        Optional<Unit> bareUnit,
        Map<Integer, Role> roles,
        Set<Column> absent) {
    public static final Corrections NONE =
            new Corrections(OptionalInt.empty(), Map.of(), Map.of(), Optional.empty(), Map.of(), Set.of());

    /** What a row is taken for. */
    public enum Role {
        HEADER,
        STEP,
        BUFFER,
        LEFT_OUT
    }

    /** A meaning belongs to one column, so another that was given it loses it. */
    public Corrections withMeaning(int index, Optional<Column> meaning) {
        Map<Integer, Optional<Column>> changed = new HashMap<>(meanings);
        changed.replaceAll((other, old) -> old.equals(meaning) ? Optional.empty() : old);
        return new Corrections(header, with(changed, index, meaning), units, bareUnit, roles, absent);
    }

    public Corrections withUnit(int index, Unit unit) {
        return new Corrections(header, meanings, with(units, index, unit), bareUnit, roles, absent);
    }

    public Corrections withBareUnit(Unit unit) {
        return new Corrections(header, meanings, units, Optional.of(unit), roles, absent);
    }

    public Corrections withHeader(int number) {
        return new Corrections(OptionalInt.of(number), meanings, units, bareUnit, roles, absent);
    }

    public Corrections withRole(int number, Role role) {
        return role == Role.HEADER
                ? withHeader(number)
                : new Corrections(header, meanings, units, bareUnit, with(roles, number, role), absent);
    }

    public Corrections without(Column column) {
        Set<Column> more = EnumSet.of(column);
        more.addAll(absent);
        return new Corrections(header, meanings, units, bareUnit, roles, more);
    }

    private static <V> Map<Integer, V> with(Map<Integer, V> map, int key, V value) {
        Map<Integer, V> changed = new HashMap<>(map);
        changed.put(key, value);
        return Map.copyOf(changed);
    }
}
