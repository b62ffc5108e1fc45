package clustertakt.io.internal.toolfile;

import clustertakt.model.BufferStep;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Document;
import clustertakt.model.Handling;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Scenario;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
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
        if (!tool.hasLots()) {
            node.put("wafers", tool.wafers());
        }
        if (tool.lot()) {
            node.put("lot", true);
        }
        unless(node, "margin", tool.margin(), 0);
        if (!tool.port().equals(Handling.ROBOTS_OWN)) {
            handling(node.putObject("port"), tool.port());
        }
        ArrayNode clusters = node.putArray("clusters");
        for (Cluster cluster : tool.clusters()) {
            ObjectNode item = named(clusters.addObject(), cluster.name());
            robot(item.putObject("robot"), cluster.robot());
            ArrayNode steps = item.putArray("steps");
            cluster.steps().forEach(step -> step(named(steps.addObject(), step.name()), step));
        }
        WorkFields.write(node, tool);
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

    private static void robot(ObjectNode node, Robot robot) {
        unless(node, "arms", robot.arms(), 1);
        node.put("load", robot.load());
        robot.ownUnload().ifPresent(time -> node.put("unload", time));
        node.put("move", robot.move());
        robot.ownSwap().ifPresent(time -> node.put("swap", time));
        unless(node, "holdLimit", robot.holdLimit(), ProcessStep.NO_LIMIT);
    }

    private static void buffer(ObjectNode node, BufferStep buffer) {
        node.put("buffer", true);
        unless(node, "modules", buffer.modules(), 1);
        unless(node, "slots", buffer.slots(), 1);
        buffer.lock().ifPresent(lock -> node.put("pump", lock.pump()).put("vent", lock.vent()));
        passage(node, "out", buffer.out());
        passage(node, "back", buffer.back());
    }

    private static void passage(ObjectNode buffer, String name, BufferStep.Passage passage) {
        if (!passage.equals(BufferStep.Passage.FREE)) {
            ObjectNode node = buffer.putObject(name);
            unless(node, "process", passage.process(), 0);
            unless(node, "residency", passage.residencyLimit(), ProcessStep.NO_LIMIT);
            handling(node, passage.handling());
        }
    }

    private static void handling(ObjectNode node, Handling handling) {
        handling.load().ifPresent(time -> node.put("load", time));
        handling.unload().ifPresent(time -> node.put("unload", time));
    }

    static void unless(ObjectNode node, String name, double value, double ifLeftOut) {
        if (value != ifLeftOut) {
            node.put(name, value);
        }
    }

    private static void step(ObjectNode node, Step step) {
        if (!(step instanceof ProcessStep process)) {
            buffer(node, (BufferStep) step);
            return;
        }
        node.put("chambers", process.chambers()).put("process", process.process());
        unless(node, "spread", process.spread(), 0);
        unless(node, "residency", process.residencyLimit(), ProcessStep.NO_LIMIT);
        handling(node, process.handling());
        process.cleanEvery()
                .ifPresent(rule -> node.putObject("cleanEvery")
                        .put("wafers", rule.wafers())
                        .put("duration", rule.duration()));
        unless(node, "cleanBeforeLot", process.lotCleanings().beforeLot(), 0);
        unless(node, "cleanAfterLot", process.lotCleanings().afterLot(), 0);
        unless(node, "cleanOnChange", process.lotCleanings().onChange(), 0);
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
