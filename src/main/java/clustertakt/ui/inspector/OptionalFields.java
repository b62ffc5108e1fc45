package clustertakt.ui.inspector;

import java.util.HashSet;
import java.util.Set;

/**
 * Decides which of the fields beyond the paper's tool are shown: those in use, and all of them once the user asks. A
 * field that was in use stays until the selection changes, so that it does not vanish as it is cleared.
 */
final class OptionalFields {
    private final Set<String> used = new HashSet<>();
    private boolean asked;

    boolean asked() {
        return asked;
    }

    void toggle() {
        asked = !asked;
        used.clear();
    }

    void selectionChanged() {
        used.clear();
    }

    boolean shows(String field, boolean inUse) {
        if (inUse) {
            used.add(field);
        }
        return asked || used.contains(field);
    }
}
