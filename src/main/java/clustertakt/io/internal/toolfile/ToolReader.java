package clustertakt.io.internal.toolfile;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.Spelling;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Cluster;
import clustertakt.model.Document;
import clustertakt.model.Method;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Scenario;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the tool file. The lists of fields are the format; docs/tool.schema.json is tested against them. */
public final class ToolReader {
    static final int FORMAT = 1;
    static final List<String> TOOL = List.of("name", "method", "wafers", "clusters", "cleanings");
    static final List<String> FILE = Stream.concat(TOOL.stream(), Stream.of("format", "scenarios", "$schema"))
            .toList();
    static final List<String> SCENARIO = List.of("name", "tool");
    static final List<String> CLUSTER = List.of("name", "robot", "steps");
    static final List<String> ROBOT = List.of("load", "move");
    static final List<String> STEP = List.of("name", "chambers", "process", "residency", "cleanEvery", "buffer");
    static final List<String> RULE = List.of("wafers", "duration");
    static final List<String> CLEANING = List.of("cluster", "step", "chamber", "signalWafer", "period", "duration");

    private ToolReader() {}

    public static Document read(String json) throws BadInputException {
        return new JsonFields(JsonSyntax.parse(json), "").as(ToolReader::document);
    }

    private static Document document(JsonFields file) throws BadInputException {
        // A newer file may have new fields, so its format is judged before they are.
        if (file.count("format", FORMAT) > FORMAT) {
            throw file.refusal("the file has \"format\" " + file.count("format") + " and needs a newer version of"
                    + " ClusterTakt. This version reads format " + FORMAT + ".");
        }
        file.allowOnly(FILE);
        if (file.count("format") < 1) {
            throw file.refusal("\"format\" must be " + FORMAT + ", but is " + file.count("format") + ".");
        }
        return new Document(
                tool(file),
                file.has("scenarios") ? file.list("scenarios", "scenario", ToolReader::scenario) : List.of());
    }

    private static Scenario scenario(JsonFields scenario) throws BadInputException {
        scenario.allowOnly(SCENARIO);
        return new Scenario(scenario.text("name", ""), scenario.object("tool", tool -> {
            tool.allowOnly(TOOL);
            return tool(tool);
        }));
    }

    private static Tool tool(JsonFields tool) throws BadInputException {
        String method = tool.text("method", Method.OPTIMAL.id());
        return new Tool(
                tool.text("name", ""),
                Arrays.stream(Method.values())
                        .filter(known -> known.id().equals(method))
                        .findFirst()
                        .orElseThrow(() -> tool.refusal("\"method\" must be \"optimal\" or \"closed-form\", but is "
                                + Spelling.quoted(method) + ".")),
                tool.count("wafers", Tool.DEFAULT_WAFERS),
                tool.list("clusters", "cluster", ToolReader::cluster),
                tool.has("cleanings") ? tool.list("cleanings", "cleaning", ToolReader::cleaning) : List.of());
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
        return new Robot(robot.time("load"), robot.time("move"));
    }

    private static Step step(JsonFields step) throws BadInputException {
        step.allowOnly(STEP);
        if (step.flag("buffer")) {
            for (String field : List.of("chambers", "process", "residency", "cleanEvery")) {
                if (step.has(field)) {
                    throw step.refusal("a buffer has no \"" + field + "\"; it holds one wafer for any time.");
                }
            }
            return new BufferStep(step.text("name", ""));
        }
        return new ProcessStep(
                step.text("name", ""),
                step.count("chambers"),
                step.time("process"),
                step.has("residency") ? step.time("residency") : ProcessStep.NO_LIMIT,
                step.has("cleanEvery") ? Optional.of(step.object("cleanEvery", ToolReader::rule)) : Optional.empty());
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
