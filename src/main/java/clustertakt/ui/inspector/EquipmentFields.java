package clustertakt.ui.inspector;

import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.internal.Equipment;
import clustertakt.ui.fields.EquipmentInputs;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.ToolOption;
import java.util.List;

/** Adds to a page the fields of a robot, a step, a buffer or the tool that the paper's kind of tool does without. */
record EquipmentFields(Tool tool, OptionalFields optional, List<Page.Item> items) {
    void ofTool() {
        times(List.of(EquipmentInputs.margin()));
        times(EquipmentInputs.portHandling().both());
        more("margin and port times");
    }

    void ofRobot(int cluster) {
        ToolOption secondArm = ToolOption.secondArm(cluster);
        if (optional.shows(secondArm.name(), isReal())) {
            items.add(new Page.Checks(List.of(secondArm)));
        }
        if (secondArm.isOn(tool)) {
            items.add(new Page.Field(EquipmentInputs.swap(cluster), "s"));
        }
        times(List.of(EquipmentInputs.unload(cluster), EquipmentInputs.holdLimit(cluster)));
        more(isReal() ? "unload time and hold limit" : "arms, unload time and hold limit");
    }

    void ofStep(Place.OfStep at) {
        times(List.of(EquipmentInputs.spread(at)));
        times(EquipmentInputs.stepHandling(at).both());
        more("spread and handling times");
    }

    void ofBuffer(int cluster) {
        ToolOption lock = ToolOption.loadLock(cluster);
        if (optional.shows(lock.name(), isReal())) {
            items.add(new Page.Field(EquipmentInputs.modules(cluster), ""));
            items.add(new Page.Checks(List.of(ToolOption.secondSlot(cluster), lock)));
            if (lock.isOn(tool)) {
                items.add(new Page.Field(EquipmentInputs.pump(cluster), "s"));
                items.add(new Page.Field(EquipmentInputs.vent(cluster), "s"));
            }
            items.add(new Page.Field(EquipmentInputs.back(cluster).least(), "s"));
        }
        times(EquipmentInputs.back(cluster).details());
        times(List.of(EquipmentInputs.outward(cluster).least()));
        times(EquipmentInputs.outward(cluster).details());
        more(isReal() ? "limits and handling times" : "modules, slots, load lock and cooling");
    }

    /** Whoever has any of the equipment is shown the main choices without asking. */
    private boolean isReal() {
        return !Equipment.beyondThePaper(tool).isEmpty();
    }

    private void times(List<Input> inputs) {
        inputs.stream()
                .filter(input ->
                        optional.shows(input.name(), !input.read().apply(tool).isEmpty()))
                .forEach(input -> items.add(new Page.Field(input, "s")));
    }

    private void more(String what) {
        items.add(new Page.MoreFields(optional.asked() ? "Fewer fields" : "More: " + what, optional.asked()));
    }
}
