package clustertakt.io.internal.toolfile;

import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Document;
import clustertakt.model.ProcessStep;
import clustertakt.model.Scenario;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.math.BigDecimal;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes the tool file with one step or cleaning a line, so that it is pleasant to edit and to compare. */
public final class ToolWriter {
    private ToolWriter() {}

    public static String write(Document document) {
        ObjectNode file = JsonNodeFactory.instance.objectNode().put("format", ToolReader.FORMAT);
        tool(file, document.tool());
        for (Scenario scenario : document.scenarios()) {
            ObjectNode pinned = named(file.withArrayProperty("scenarios").addObject(), scenario.name());
            tool(pinned.putObject("tool"), scenario.tool());
        }
        return text(file, "") + "\n";
    }

    private static void tool(ObjectNode node, Tool tool) {
        named(node, tool.name()).put("method", tool.method().id()).put("wafers", tool.wafers());
        ArrayNode clusters = node.putArray("clusters");
        for (Cluster cluster : tool.clusters()) {
            ObjectNode item = named(clusters.addObject(), cluster.name());
            item.putObject("robot")
                    .put("load", cluster.robot().load())
                    .put("move", cluster.robot().move());
            ArrayNode steps = item.putArray("steps");
            cluster.steps().forEach(step -> step(named(steps.addObject(), step.name()), step));
        }
        for (Cleaning cleaning : tool.cleanings()) {
            node.withArrayProperty("cleanings")
                    .addObject()
                    .put("cluster", cleaning.chamber().cluster())
                    .put("step", cleaning.chamber().step())
                    .put("chamber", cleaning.chamber().number())
                    .put("signalWafer", cleaning.signalWafer())
                    .put("period", cleaning.period())
                    .put("duration", cleaning.duration());
        }
    }

    private static void step(ObjectNode node, Step step) {
        if (!(step instanceof ProcessStep process)) {
            node.put("buffer", true);
            return;
        }
        node.put("chambers", process.chambers()).put("process", process.process());
        if (process.hasResidencyLimit()) {
            node.put("residency", process.residencyLimit());
        }
        process.cleanEvery()
                .ifPresent(rule -> node.putObject("cleanEvery")
                        .put("wafers", rule.wafers())
                        .put("duration", rule.duration()));
    }

    private static ObjectNode named(ObjectNode node, String name) {
        return name.isEmpty() ? node : node.put("name", name);
    }

    private static String text(JsonNode node, String indent) {
        if (node.isNumber()) {
            return BigDecimal.valueOf(node.doubleValue()).stripTrailingZeros().toPlainString();
        } else if (!node.isContainer()) {
            return node.toString();
        }
        String deeper = indent + "  ";
        List<String> parts = node.isArray()
                ? node.valueStream().map(item -> text(item, deeper)).toList()
                : node.propertyStream()
                        .map(field -> "\"" + field.getKey() + "\": " + text(field.getValue(), deeper))
                        .toList();
        if (node.isObject() && parts.stream().noneMatch(part -> part.contains("\n"))) {
            return "{" + String.join(", ", parts) + "}";
        }
        String lines = "\n" + deeper + String.join(",\n" + deeper, parts) + "\n" + indent;
        return node.isArray() ? "[" + lines + "]" : "{" + lines + "}";
    }
}
