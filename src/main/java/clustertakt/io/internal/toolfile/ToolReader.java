package clustertakt.io.internal.toolfile;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.Spelling;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Cluster;
import clustertakt.model.Document;
import clustertakt.model.Handling;
import clustertakt.model.Method;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Scenario;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import clustertakt.model.internal.field.Owner;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Reads the tool file. The lists of fields are the format; docs/tool.schema.json is tested against them. */
public final class ToolReader {
    static final int FORMAT = 3;
    static final List<String> TOOL =
            Numbers.keys(Owner.TOOL, "name", "method", "lot", "clusters", "cleanings", "recipes", "lots");
    static final List<String> FILE = Stream.concat(TOOL.stream(), Stream.of("format", "scenarios", "whatIf", "$schema"))
            .toList();
    static final List<String> SCENARIO = List.of("name", "tool");
    static final List<String> PORT = Numbers.keysIn(Owner.TOOL, "port");
    static final List<String> CLUSTER = List.of("name", "robot", "steps");
    static final List<String> ROBOT = Numbers.keys(Owner.ROBOT);
    private static final List<String> OF_PROCESS = Numbers.keys(Owner.STEP, "cleanEvery", "down");
    private static final List<String> OF_BUFFER = Numbers.keys(Owner.BUFFER);
    static final List<String> STEP = Stream.of(List.of("name", "buffer"), OF_PROCESS, OF_BUFFER)
            .flatMap(List::stream)
            .toList();
    static final List<String> PASSAGE = Numbers.keysIn(Owner.BUFFER, "out");
    static final List<String> RULE = List.of("wafers", "duration");
    static final List<String> CLEANING = Numbers.keys(Owner.CLEANING, "cluster", "step", "chamber");

    private ToolReader() {}

    public static Document read(String json) throws BadInputException {
        JsonNode tree = JsonSyntax.parse(json);
        JsonFields file = new JsonFields(tree, "");
        Document document = file.as(ToolReader::document);
        Formats.Need need = Formats.neededBy(tree);
        if (need.format() > file.count("format")) {
            throw file.refusal(need.cause() + " needs \"format\": " + need.format() + ", but the file has \"format\": "
                    + file.count("format") + ".");
        }
        return document;
    }

    /** What the user should know of a document that has been read. */
    public static List<String> notesOn(Document document) {
        return WorkFields.noteOnUnused(document.tool()).stream().toList();
    }

    private static Document document(JsonFields file) throws BadInputException {
        // A newer file may have new fields, so its format is judged before they are.
        if (file.has("format") && file.count("format") > FORMAT) {
            throw file.refusal("the file has \"format\" " + file.count("format") + " and needs a newer version of"
                    + " ClusterTakt. This version reads formats 1 to " + FORMAT + ".");
        }
        file.allowOnly(FILE);
        if (file.count("format") < 1) {
            throw file.refusal("\"format\" must be from 1 to " + FORMAT + ", but is " + file.count("format") + ".");
        }
        return new Document(
                tool(file),
                file.has("scenarios") ? file.list("scenarios", "scenario", ToolReader::scenario) : List.of(),
                file.has("whatIf") ? file.object("whatIf", WhatIfFields::read) : WhatIf.NOTHING);
    }

    private static Scenario scenario(JsonFields scenario) throws BadInputException {
        scenario.allowOnly(SCENARIO);
        return new Scenario(scenario.text("name", ""), scenario.object("tool", tool -> {
            tool.allowOnly(TOOL);
            return tool(tool);
        }));
    }

    private static Tool tool(JsonFields tool) throws BadInputException {
        String method = tool.text("method", (tool.has("lots") ? Method.FREE_ORDER : Method.OPTIMAL).id());
        Tool bare = new Tool(
                tool.text("name", ""),
                Arrays.stream(Method.values())
                        .filter(known -> known.id().equals(method))
                        .findFirst()
                        .orElseThrow(() -> tool.refusal(
                                "\"method\" must be \"optimal\", \"free-order\" or \"closed-form\", but is "
                                        + Spelling.quoted(method) + ".")),
                Tool.DEFAULT_WAFERS,
                tool.list("clusters", "cluster", ToolReader::cluster),
                tool.has("cleanings") ? tool.list("cleanings", "cleaning", ToolReader::cleaning) : List.of(),
                0,
                tool.flag("lot"),
                Handling.ROBOTS_OWN,
                WorkFields.recipes(tool),
                WorkFields.lots(tool));
        return Numbers.read(tool, Owner.TOOL, bare);
    }

    private static Cluster cluster(JsonFields cluster) throws BadInputException {
        cluster.allowOnly(CLUSTER);
        return new Cluster(
                cluster.text("name", ""),
                cluster.object("robot", ToolReader::robot),
                cluster.list("steps", "step", ToolReader::step));
    }

    private static Robot robot(JsonFields robot) throws BadInputException {
        robot.allowOnly(ROBOT);
        return Numbers.read(robot, Owner.ROBOT, new Robot(0, 0));
    }

    private static Step step(JsonFields step) throws BadInputException {
        step.allowOnly(STEP);
        if (step.flag("buffer")) {
            return buffer(step);
        }
        for (String field : OF_BUFFER) {
            if (step.has(field)) {
                throw step.refusal("only a buffer has \"" + field + "\", and this step lacks \"buffer\": true.");
            }
        }
        return Numbers.read(step, Owner.STEP, new ProcessStep(1, 1, ProcessStep.NO_LIMIT))
                .withName(step.text("name", ""))
                .withCleanEvery(
                        step.has("cleanEvery")
                                ? Optional.of(step.object("cleanEvery", ToolReader::rule))
                                : Optional.empty())
                .withDown(step.chamberNumbers("down"));
    }

    private static BufferStep buffer(JsonFields step) throws BadInputException {
        for (String field : OF_PROCESS) {
            if (step.has(field)) {
                String instead = field.equals("chambers") ? "; it has \"modules\"." : ".";
                throw step.refusal("a buffer has no \"" + field + "\""
                        + (PASSAGE.contains(field) ? "; put it in \"out\" or \"back\"." : instead));
            }
        }
        return Numbers.read(step, Owner.BUFFER, new BufferStep(step.text("name", "")));
    }

    private static CleaningRule rule(JsonFields rule) throws BadInputException {
        rule.allowOnly(RULE);
        return new CleaningRule(rule.count("wafers"), rule.time("duration"));
    }

    private static Cleaning cleaning(JsonFields cleaning) throws BadInputException {
        cleaning.allowOnly(CLEANING);
        Chamber chamber = new Chamber(cleaning.count("cluster"), cleaning.count("step"), cleaning.count("chamber"));
        return Numbers.read(cleaning, Owner.CLEANING, new Cleaning(chamber, 1, 1, 0));
    }
}
