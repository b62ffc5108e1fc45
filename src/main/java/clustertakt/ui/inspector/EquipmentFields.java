package clustertakt.ui.inspector;

import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;
import clustertakt.model.internal.Equipment;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Owner;
import clustertakt.model.internal.field.Site;
import clustertakt.ui.fields.Inputs;
import clustertakt.ui.fields.ToolOption;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Adds to a page the fields of a robot, a step, a buffer or the tool that the paper's kind of tool does without. */
record EquipmentFields(Tool tool, OptionalFields optional, List<Page.Item> items) {
    void ofTool() {
        times(Site.TOOL, EnumSet.range(Field.MARGIN, Field.PORT_UNLOAD));
        more("margin and port times");
    }

    void ofRobot(int cluster) {
        ToolOption secondArm = ToolOption.secondArm(cluster);
        if (optional.shows(secondArm.name(), isReal())) {
            items.add(new Page.Checks(List.of(secondArm)));
        }
        if (secondArm.isOn(tool)) {
            items.add(new Page.Entry(Inputs.of(Field.SWAP, cluster)));
        }
        times(Site.of(cluster), Set.of(Field.HOLD_LIMIT));
        more(isReal() ? "hold limit" : "second arm and hold limit");
    }

    void ofStep(Place.OfStep at) {
        ProcessStep step = tool.step(at);
        if (step.chambers() > 1
                && optional.shows(
                        Field.DOWN.title(), tool.hasLots() || !step.down().isEmpty())) {
            items.add(new Page.Chambers(
                    Field.DOWN.title(),
                    IntStream.rangeClosed(1, step.chambers())
                            .mapToObj(number -> ToolOption.down(tool, new Chamber(at.cluster(), at.step(), number)))
                            .toList()));
        }
        times(Site.of(at), EnumSet.of(Field.SPREAD, Field.STEP_LOAD, Field.STEP_UNLOAD));
        more(tool.hasLots() ? "spread and handling times" : "chambers down, spread, handling, seasoning");
    }

    /** With lots they always show. */
    void betweenLots(Place.OfStep at) {
        List<Field> shown = Field.of(Owner.STEP).stream()
                .filter(field ->
                        field.isBetweenLots() && optional.shows(field.title(), field.applies(tool, Site.of(at))))
                .toList();
        shown.forEach(field -> items.add(new Page.Entry(Inputs.of(field, at))));
        if (!shown.isEmpty() && !tool.hasLots()) {
            items.add(new Page.Note(results -> "These do nothing until you add lots in the Lots tab."));
        }
    }

    void ofBuffer(int cluster) {
        ToolOption lock = ToolOption.loadLock(cluster);
        if (optional.shows(lock.name(), isReal())) {
            items.add(new Page.Entry(Inputs.of(Field.MODULES, cluster)));
            items.add(new Page.Checks(List.of(ToolOption.secondSlot(cluster), lock)));
            if (lock.isOn(tool)) {
                items.add(new Page.Entry(Inputs.of(Field.PUMP, cluster)));
                items.add(new Page.Entry(Inputs.of(Field.VENT, cluster)));
            }
            items.add(new Page.Entry(Inputs.of(Field.BACK_PROCESS, cluster)));
        }
        times(Site.of(cluster), EnumSet.range(Field.BACK_RESIDENCY, Field.BACK_UNLOAD));
        times(Site.of(cluster), EnumSet.range(Field.OUT_PROCESS, Field.OUT_UNLOAD));
        more(isReal() ? "limits and handling times" : "modules, slots, load lock and cooling");
    }

    /** Whoever has any of the equipment is shown the main choices without asking. */
    private boolean isReal() {
        return !Equipment.beyondThePaper(tool).isEmpty();
    }

    private void times(Site at, Set<Field> fields) {
        fields.stream()
                .filter(field ->
                        optional.shows(field.title(), field.given(tool, at).isPresent()))
                .forEach(field -> items.add(new Page.Entry(Inputs.of(field, at))));
    }

    private void more(String what) {
        items.add(new Page.MoreFields(optional.asked() ? "Fewer fields" : "More: " + what, optional.asked()));
    }
}
