package clustertakt.io.internal.toolfile;

import clustertakt.model.BufferStep;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Document;
import clustertakt.model.ProcessStep;
import clustertakt.model.Scenario;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Owner;
import java.math.BigDecimal;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes the tool file in the lowest format that holds it, with one step, stop, lot or cleaning a line, so that it is pleasant to edit and to compare. */
public final class ToolWriter {
    private ToolWriter() {}

    public static String write(Document document) {
        ObjectNode file = JsonNodeFactory.instance.objectNode().put("format", 1);
        tool(file, document.tool());
        for (Scenario scenario : document.scenarios()) {
            ObjectNode pinned = named(file.withArrayProperty("scenarios").addObject(), scenario.name());
            tool(pinned.putObject("tool"), scenario.tool());
        }
        if (!document.whatIf().equals(WhatIf.NOTHING)) {
            WhatIfFields.write(file.putObject("whatIf"), document.whatIf());
        }
        file.put("format", Formats.neededBy(file).format());
        return text(file, "") + "\n";
    }

    private static void tool(ObjectNode node, Tool tool) {
        named(node, tool.name()).put("method", tool.method().id());
        node.put(Field.WAFERS.key(), tool.wafers());
        if (tool.lot()) {
            node.put("lot", true);
        }
        Numbers.write(node, Owner.TOOL, tool);
        if (tool.hasLots()) {
            node.remove(Field.WAFERS.key());
        }
        ArrayNode clusters = node.putArray("clusters");
        for (Cluster cluster : tool.clusters()) {
            ObjectNode item = named(clusters.addObject(), cluster.name());
            Numbers.write(item.putObject("robot"), Owner.ROBOT, cluster.robot());
            ArrayNode steps = item.putArray("steps");
            cluster.steps().forEach(step -> step(named(steps.addObject(), step.name()), step));
        }
        WorkFields.write(node, tool);
        for (Cleaning cleaning : tool.cleanings()) {
            ObjectNode item = node.withArrayProperty("cleanings")
                    .addObject()
                    .put("cluster", cleaning.chamber().cluster())
                    .put("step", cleaning.chamber().step())
                    .put("chamber", cleaning.chamber().number());
            Numbers.write(item, Owner.CLEANING, cleaning);
        }
    }

    private static void step(ObjectNode node, Step step) {
        if (!(step instanceof ProcessStep process)) {
            Numbers.write(node.put("buffer", true), Owner.BUFFER, (BufferStep) step);
            return;
        }
        Numbers.write(node, Owner.STEP, process);
        process.cleanEvery()
                .ifPresent(rule -> node.putObject("cleanEvery")
                        .put("wafers", rule.wafers())
                        .put("duration", rule.duration()));
        process.down().forEach(number -> node.withArrayProperty("down").add(number));
    }

    static ObjectNode named(ObjectNode node, String name) {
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
        if (node.isArray() && node.valueStream().allMatch(JsonNode::isNumber)) {
            return "[" + String.join(", ", parts) + "]";
        } else if (node.isObject() && parts.stream().noneMatch(part -> part.contains("\n"))) {
            return "{" + String.join(", ", parts) + "}";
        }
        String lines = "\n" + deeper + String.join(",\n" + deeper, parts) + "\n" + indent;
        return node.isArray() ? "[" + lines + "]" : "{" + lines + "}";
    }
}
