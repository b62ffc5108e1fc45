package clustertakt.io.internal.toolfile;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.Spelling;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/** One object of a tool file. It hands out its fields by type, and every refusal names the place and the field. */
final class JsonFields {
    /** Reads one part of a tool from its object. */
    @FunctionalInterface
    interface Part<T> {
        T read(JsonFields fields) throws BadInputException;
    }

    private final JsonNode node;
    private final String place;

    /** The place reads as "cluster 2, step 1", and is empty for the whole file. */
    JsonFields(JsonNode node, String place) throws BadInputException {
        this.node = node;
        this.place = place;
        if (!node.isObject()) {
            throw refusal("expected fields in { }, but found " + shown(node) + ".");
        }
    }

    void allowOnly(List<String> known) throws BadInputException {
        for (String name : node.propertyNames()) {
            if (!known.contains(name)) {
                throw refusal("unknown field " + Spelling.quoted(name) + ". The nearest known field is \""
                        + Spelling.nearest(name, known) + "\".");
            }
        }
    }

    boolean has(String name) {
        return node.has(name);
    }

    boolean hasText(String name) {
        return node.path(name).isString();
    }

    /** The same object, with its name in the place of every refusal: {@code lot 2 ("Night")}. */
    JsonFields named() throws BadInputException {
        return hasText("name") && !text("name").isBlank()
                ? new JsonFields(node, place + " (" + Spelling.quoted(text("name")) + ")")
                : this;
    }

    String text(String name) throws BadInputException {
        return field(name, JsonNode::isString, "text in quotes").stringValue();
    }

    String text(String name, String fallback) throws BadInputException {
        return hasOptional(name) ? text(name) : fallback;
    }

    boolean flag(String name) throws BadInputException {
        return hasOptional(name)
                && field(name, JsonNode::isBoolean, "true or false").booleanValue();
    }

    double time(String name) throws BadInputException {
        // Adding 0 turns -0 into 0.
        return number(name, "a number of seconds") + 0.0;
    }

    int count(String name) throws BadInputException {
        double value = number(name, "a whole number");
        if (value != Math.rint(value)) {
            throw refusal("\"" + name + "\" must be a whole number, but is " + shown(node.get(name)) + ".");
        } else if (Math.abs(value) > Integer.MAX_VALUE) {
            throw refusal("\"" + name + "\" is far out of range: " + shown(node.get(name)) + ".");
        }
        return (int) value;
    }

    <T> T object(String name, Part<T> part) throws BadInputException {
        return new JsonFields(field(name, JsonNode::isObject, "fields in { }"), within(name)).as(part);
    }

    /** The items of a list, each called by {@code item} and its number in messages. */
    <T> List<T> list(String name, String item, Part<T> part) throws BadInputException {
        List<T> items = new ArrayList<>();
        for (JsonNode element : field(name, JsonNode::isArray, "a list in [ ]")) {
            items.add(new JsonFields(element, within(item + " " + (items.size() + 1))).as(part));
        }
        return items;
    }

    /** Refuses an empty list, and one that is too long before any time goes into its items. */
    void requireItems(String name, String item, int most) throws BadInputException {
        int size = field(name, JsonNode::isArray, "a list in [ ]").size();
        if (size == 0) {
            throw refusal("\"" + name + "\" is empty; it must hold at least one " + item + ".");
        } else if (size > most) {
            throw refusal(String.format(
                    Locale.ROOT, "\"%s\" must hold at most %,d %ss, but holds %,d.", name, most, item, size));
        }
    }

    /** A list such as [1, 3]; empty where it is left out. */
    List<Integer> chamberNumbers(String name) throws BadInputException {
        List<Integer> numbers = new ArrayList<>();
        if (hasOptional(name)) {
            field(name, JsonNode::isArray, "a list of chamber numbers such as [1, 3]");
            requireItems(name, "chamber number", Limits.CHAMBERS);
            for (JsonNode item : node.get(name)) {
                double value = item.isNumber() ? item.numberValue().doubleValue() : Double.NaN;
                if (value != (int) value) {
                    throw refusal("\"" + name + "\" must hold chamber numbers, but holds " + shown(item) + ".");
                }
                numbers.add((int) value);
            }
        }
        return numbers;
    }

    /** Reads this object, and gives the model's refusal its place. */
    <T> T as(Part<T> part) throws BadInputException {
        try {
            return part.read(this);
        } catch (InvalidToolException e) {
            throw refusal((has(e.field()) ? "\"" + e.field() + "\"" : e.field()) + " " + e.problem() + ".");
        }
    }

    BadInputException refusal(String cause) {
        return new BadInputException(place.isEmpty() ? cause : place + ": " + cause);
    }

    double number(String name, String kind) throws BadInputException {
        double value = field(name, JsonNode::isNumber, kind).numberValue().doubleValue();
        if (!(Math.abs(value) < 1e18)) {
            throw refusal("\"" + name + "\" is far out of range; no number in a tool is over 1,000,000.");
        }
        return value;
    }

    /** Whether a field that may be left out is there. */
    boolean hasOptional(String name) throws BadInputException {
        if (node.path(name).isNull()) {
            throw refusal("\"" + name + "\" is null. Give it a value, or leave it out to get its default.");
        }
        return has(name);
    }

    private JsonNode field(String name, Predicate<JsonNode> fits, String kind) throws BadInputException {
        JsonNode value = node.get(name);
        if (value == null) {
            throw refusal("the field \"" + name + "\" is missing.");
        } else if (!fits.test(value)) {
            throw refusal("\"" + name + "\" must be " + kind + ", but is " + shown(value) + ".");
        }
        return value;
    }

    private String within(String part) {
        return place.isEmpty() ? part : place + ", " + part;
    }

    private static String shown(JsonNode value) {
        if (value.isContainer()) {
            return value.isArray() ? "a list" : "an object";
        }
        return value.isString()
                ? "the text " + Spelling.quoted(value.stringValue())
                : Spelling.shortened(value.toString());
    }
}
