package clustertakt.io.internal.toolfile;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Parses strict JSON, and puts the parser's complaints into the user's words. */
final class JsonSyntax {
    /** A saved file has at least five bytes to a token, and 10 MB at most. The tree of many more would fill the memory. */
    private static final long MOST_TOKENS = 2_100_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxTokenCount(MOST_TOKENS).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    private static final Pattern REPEATED = Pattern.compile("Duplicate [\\w ]+ ['\"](.*)['\"]", Pattern.DOTALL);

    /** What we say for a complaint of the parser, whose own words name its features and are never shown. */
    private record Cause(Pattern complaint, String words) {
        Cause(String complaint, String words) {
            this(Pattern.compile(complaint), words);
        }
    }

    /** The first that matches counts. Unknown words come first, since that complaint quotes the user's text. */
    private static final List<Cause> CAUSES = List.of(
            new Cause(
                    "^Unrecognized token",
                    ". A value is a number, true, false, text in double quotes, a list in [ ] or fields in { }."),
            new Cause("comment", ", which has no comments."),
            new Cause("escape sequence|character escape", ". A backslash in text is written twice: \\\\."),
            new Cause(
                    "(?i)numeric value|hexadecimal|Non-standard token",
                    ", whose numbers are plain decimals such as 16, 0.5 or -2."),
            new Cause("unquoted character", ". Close the text with \" on the same line, and write a tab as \\t."),
            new Cause("white space", ". Remove the control character here."),
            new Cause("close marker", ". This bracket does not match the one that is open."),
            new Cause("expecting comma", ". A comma or a closing bracket is missing here."),
            new Cause("expecting a colon", ". A colon is missing after the field's name."),
            new Cause("start property name", ". A field's name in double quotes is missing here."),
            new Cause("expected a (valid )?value", ". A value is missing here, or is not written as JSON has it."));

    private JsonSyntax() {}

    static JsonNode parse(String text) throws BadInputException {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            try {
                JsonNode root = parser.nextToken() == null ? JsonNodeFactory.instance.missingNode() : tree(parser);
                if (parser.nextToken() != null) {
                    throw new BadInputException(place(parser.currentTokenLocation())
                            + "more follows the end of the tool. A file holds one tool.");
                }
                return root;
            } catch (JacksonException e) {
                TokenStreamLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
                // The fault may lie at the start of a last word or number that is not whole.
                boolean atEnd = text.chars()
                        .skip(Math.max(0, at.getCharOffset()))
                        .allMatch(c -> c == '.' || Character.isLetterOrDigit(c));
                throw new BadInputException(place(at) + slip(text, at).orElseGet(() -> cause(e, atEnd)), e);
            }
        }
    }

    /**
     * The value that starts at the parser's token. A mapper would give the same tree, but loads hundreds of classes
     * while the window waits for its first document. The parser limits the depth.
     */
    private static JsonNode tree(JsonParser parser) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = nodes.objectNode();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String name = parser.currentName();
                    parser.nextToken();
                    object.set(name, tree(parser));
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = nodes.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(tree(parser));
                }
                yield array;
            }
            case VALUE_STRING -> nodes.stringNode(parser.getString());
            case VALUE_NUMBER_INT -> nodes.numberNode(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> nodes.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> nodes.booleanNode(parser.getBooleanValue());
            default -> nodes.nullNode();
        };
    }

    private static String place(TokenStreamLocation at) {
        return "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
    }

    /** The slips of typing for which the parser's own words would not help. */
    private static Optional<String> slip(String text, TokenStreamLocation at) {
        int offset = (int) Math.min(text.length(), Math.max(0, at.getCharOffset()));
        String before = text.substring(0, offset);
        char found = offset < text.length() ? text.charAt(offset) : ' ';
        if ((found == ']' || found == '}') && before.stripTrailing().endsWith(",")) {
            return Optional.of("this is not valid JSON, which has no comma after the last item. Remove it.");
        } else if (Character.isDigit(found)
                && before.substring(Math.max(0, offset - 2)).matches("\\d,")) {
            return Optional.of("this is not valid JSON, whose numbers have no comma. Write 7.5 or 1234.");
        } else if (text.startsWith("```", offset)) {
            return Optional.of("this is not valid JSON. Remove the lines of backticks around it.");
        }
        return "'‘’“”„".indexOf(found) >= 0
                ? Optional.of("this is not valid JSON, which takes only the straight double quote \".")
                : Optional.empty();
    }

    private static String cause(JacksonException e, boolean atEnd) {
        String message = String.valueOf(e.getOriginalMessage());
        Matcher repeated = REPEATED.matcher(message);
        if (repeated.lookingAt()) {
            return "the field " + Spelling.quoted(repeated.group(1)) + " is repeated. Keep one of them.";
        } else if (e instanceof StreamConstraintsException) {
            return message.startsWith("Token count")
                    ? "the file holds far more values than any tool has. It is no tool file."
                    : "a value is too long or too deeply nested for a tool file.";
        } else if (atEnd || e instanceof UnexpectedEndOfInputException || message.contains("end-of-input")) {
            return "the file ends before the tool does; it seems to be cut off.";
        }
        return CAUSES.stream()
                .filter(cause -> cause.complaint().matcher(message).find())
                .findFirst()
                .map(cause -> "this is not valid JSON" + cause.words())
                .orElse("this is not valid JSON.");
    }
}
