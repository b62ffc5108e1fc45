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
import clustertakt.model.LotCleanings;
import clustertakt.model.Method;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Scenario;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Reads the tool file. The lists of fields are the format; docs/tool.schema.json is tested against them. */
public final class ToolReader {
    static final int FORMAT = 3;
    static final List<String> TOOL =
            List.of("name", "method", "wafers", "lot", "margin", "port", "clusters", "cleanings", "recipes", "lots");
    static final List<String> FILE = Stream.concat(TOOL.stream(), Stream.of("format", "scenarios", "whatIf", "$schema"))
            .toList();
    static final List<String> SCENARIO = List.of("name", "tool");
    static final List<String> PORT = List.of("load", "unload");
    static final List<String> CLUSTER = List.of("name", "robot", "steps");
    static final List<String> ROBOT = List.of("load", "move", "unload", "arms", "swap", "holdLimit");
    private static final List<String> OF_PROCESS = List.of(
            "chambers",
            "process",
            "spread",
            "residency",
            "load",
            "unload",
            "cleanEvery",
            "down",
            "cleanBeforeLot",
            "cleanAfterLot",
            "cleanOnChange");
    private static final List<String> OF_BUFFER = List.of("modules", "slots", "pump", "vent", "out", "back");
    static final List<String> STEP = Stream.of(List.of("name", "buffer"), OF_PROCESS, OF_BUFFER)
            .flatMap(List::stream)
            .toList();
    static final List<String> PASSAGE = List.of("process", "residency", "load", "unload");
    static final List<String> RULE = List.of("wafers", "duration");
    static final List<String> CLEANING = List.of("cluster", "step", "chamber", "signalWafer", "period", "duration");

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
        if (file.count("format", FORMAT) > FORMAT) {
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
        return new Tool(
                tool.text("name", ""),
                Arrays.stream(Method.values())
                        .filter(known -> known.id().equals(method))
                        .findFirst()
                        .orElseThrow(() -> tool.refusal(
                                "\"method\" must be \"optimal\", \"free-order\" or \"closed-form\", but is "
                                        + Spelling.quoted(method) + ".")),
                tool.count("wafers", Tool.DEFAULT_WAFERS),
                tool.list("clusters", "cluster", ToolReader::cluster),
                tool.has("cleanings") ? tool.list("cleanings", "cleaning", ToolReader::cleaning) : List.of(),
                tool.optionalTime("margin").orElse(0),
                tool.flag("lot"),
                tool.has("port") ? tool.object("port", ToolReader::port) : Handling.ROBOTS_OWN,
                WorkFields.recipes(tool),
                WorkFields.lots(tool));
    }

    private static Handling port(JsonFields port) throws BadInputException {
        port.allowOnly(PORT);
        return handling(port);
    }

    private static Handling handling(JsonFields place) throws BadInputException {
        return new Handling(place.optionalTime("load"), place.optionalTime("unload"));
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
        return new Robot(
                robot.time("load"),
                robot.time("move"),
                robot.optionalTime("unload"),
                robot.count("arms", 1),
                robot.optionalTime("swap"),
                robot.optionalTime("holdLimit").orElse(ProcessStep.NO_LIMIT));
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
        return new ProcessStep(
                step.text("name", ""),
                step.count("chambers"),
                step.time("process"),
                step.optionalTime("residency").orElse(ProcessStep.NO_LIMIT),
                step.has("cleanEvery") ? Optional.of(step.object("cleanEvery", ToolReader::rule)) : Optional.empty(),
                step.optionalTime("spread").orElse(0),
                handling(step),
                step.chamberNumbers("down"),
                new LotCleanings(
                        step.optionalTime("cleanBeforeLot").orElse(0),
                        step.optionalTime("cleanAfterLot").orElse(0),
                        step.optionalTime("cleanOnChange").orElse(0)));
    }

    private static BufferStep buffer(JsonFields step) throws BadInputException {
        for (String field : OF_PROCESS) {
            if (step.has(field)) {
                String instead = field.equals("chambers") ? "; it has \"modules\"." : ".";
                throw step.refusal("a buffer has no \"" + field + "\""
                        + (PASSAGE.contains(field) ? "; put it in \"out\" or \"back\"." : instead));
            }
        }
        return new BufferStep(
                step.text("name", ""),
                step.count("modules", 1),
                step.count("slots", 1),
                step.has("pump") || step.has("vent")
                        ? Optional.of(new BufferStep.Lock(
                                step.optionalTime("pump").orElse(0),
                                step.optionalTime("vent").orElse(0)))
                        : Optional.empty(),
                step.has("out") ? step.object("out", ToolReader::passage) : BufferStep.Passage.FREE,
                step.has("back") ? step.object("back", ToolReader::passage) : BufferStep.Passage.FREE);
    }

    private static BufferStep.Passage passage(JsonFields passage) throws BadInputException {
        passage.allowOnly(PASSAGE);
        return new BufferStep.Passage(
                passage.optionalTime("process").orElse(0),
                passage.optionalTime("residency").orElse(ProcessStep.NO_LIMIT),
                handling(passage));
    }

    private static CleaningRule rule(JsonFields rule) throws BadInputException {
        rule.allowOnly(RULE);
        return new CleaningRule(rule.count("wafers"), rule.time("duration"));
    }

    private static Cleaning cleaning(JsonFields cleaning) throws BadInputException {
        cleaning.allowOnly(CLEANING);
        return new Cleaning(
                new Chamber(cleaning.count("cluster"), cleaning.count("step"), cleaning.count("chamber")),
                cleaning.count("signalWafer", 1),
                cleaning.count("period"),
                cleaning.time("duration"));
    }
}
