package clustertakt.ui.inspector;

import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.internal.Equipment;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Site;
import clustertakt.ui.fields.Inputs;
import clustertakt.ui.fields.ToolOption;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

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
        times(Site.of(at), EnumSet.of(Field.SPREAD, Field.STEP_LOAD, Field.STEP_UNLOAD));
        more("spread and handling times");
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
