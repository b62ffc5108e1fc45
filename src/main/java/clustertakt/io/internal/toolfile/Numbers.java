package clustertakt.io.internal.toolfile;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.Spelling;
import clustertakt.model.ProcessStep;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Owner;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads and writes a part's numbers as the catalogue of {@link Field}s has them. A key such as {@code out.process}
 * stands in an object of its own.
 */
final class Numbers {
    /** As a stop's residency limit, this lifts the step's. */
    private static final String NO_LIMIT = "none";

    /** The file has these as a list and as a rule, which the reader and the writer of a step see to. */
    private static final Set<Field> APART = Set.of(Field.DOWN, Field.RULE_PERIOD, Field.RULE_DURATION);

    /** A tool always has these, but a file may leave them out. */
    private static final Set<Field> WITH_DEFAULT = Set.of(Field.WAFERS, Field.SIGNAL_WAFER);

    private Numbers() {}

    /** The names that the owner's object may hold: those of its numbers, and these others. */
    static List<String> keys(Owner<?> owner, String... others) {
        return Stream.concat(
                        Stream.of(others),
                        fields(owner).map(field -> field.key().replaceFirst("\\..*", "")))
                .distinct()
                .toList();
    }

    /** The names in one of its inner objects, such as {@code port}. */
    static List<String> keysIn(Owner<?> owner, String inner) {
        return fields(owner)
                .filter(field -> inner(field).equals(inner))
                .map(Numbers::name)
                .toList();
    }

    /** Gives {@code bare} every number that the object holds. */
    static <T> T read(JsonFields object, Owner<T> owner, T bare) throws BadInputException {
        T part = bare;
        for (Field field : fields(owner).toList()) {
            T before = part;
            if (inner(field).isEmpty()) {
                part = read(object, field, owner, part);
            } else if (object.has(inner(field))) {
                part = object.object(inner(field), inner -> {
                    inner.allowOnly(keysIn(owner, inner(field)));
                    return read(inner, field, owner, before);
                });
            }
        }
        return part;
    }

    private static <T> T read(JsonFields object, Field field, Owner<T> owner, T part) throws BadInputException {
        String name = name(field);
        boolean optional = !field.blank().isEmpty() || WITH_DEFAULT.contains(field);
        if (optional && !object.hasOptional(name)) {
            return part;
        } else if (field != Field.STOP_RESIDENCY || !object.hasText(name)) {
            return field.setIn(
                    owner, part, OptionalDouble.of(field.isCount() ? object.count(name) : object.time(name)));
        } else if (object.text(name).equals(NO_LIMIT)) {
            return field.setIn(owner, part, OptionalDouble.of(ProcessStep.NO_LIMIT));
        }
        throw object.refusal("\"residency\" must be a number of seconds or \"none\", but is the text "
                + Spelling.quoted(object.text(name)) + ".");
    }

    /** Leaves out what is at its default. */
    static <T> void write(ObjectNode node, Owner<T> owner, T part) {
        fields(owner)
                .forEach(field -> field.givenIn(part).ifPresent(value -> {
                    ObjectNode object = inner(field).isEmpty() ? node : node.withObjectProperty(inner(field));
                    if (value == ProcessStep.NO_LIMIT) {
                        object.put(name(field), NO_LIMIT);
                    } else {
                        object.put(name(field), value);
                    }
                }));
    }

    private static Stream<Field> fields(Owner<?> owner) {
        return Field.of(owner).stream().filter(field -> !APART.contains(field));
    }

    /** Empty for a field of the owner's own object. */
    private static String inner(Field field) {
        return field.key().substring(0, Math.max(0, field.key().indexOf('.')));
    }

    private static String name(Field field) {
        return field.key().substring(field.key().indexOf('.') + 1);
    }
}
