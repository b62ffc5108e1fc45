package clustertakt.engine.optimal;

import clustertakt.engine.rhythm.Route;
import clustertakt.engine.rhythm.Slots;
import java.util.ArrayList;
import java.util.List;

/** Walks the unreleased slots in rising order and says which of them the triggered cleanings need virtual. */
final class Debts {
    private static final class Debt {
        int chambers;
        int nextSlot;
        int realsLeft;
        int owed;
        boolean idle;
    }

    private final List<Debt> debts = new ArrayList<>();

    /** The slots hold what has been released, and are all real from {@code first} on. */
    Debts(Route route, Slots slots, int first, List<Order> orders) {
        for (Order order : orders) {
            Debt debt = new Debt();
            debt.chambers = order.chambers(route);
            debt.idle = order.idle();
            int due = order.gap(route, slots).slot();
            debt.nextSlot = first + Math.floorMod(due - first, debt.chambers);
            debt.realsLeft = due < first ? 0 : (due - debt.nextSlot) / debt.chambers + 1;
            debt.owed = order.virtualWafers();
            if (due < first) {
                boolean refilled = slots.nextReal(due, debt.chambers) < first;
                debt.owed = refilled ? 0 : debt.owed - ((debt.nextSlot - due) / debt.chambers - 1);
            }
            if (debt.owed > 0) {
                debts.add(debt);
            }
        }
    }

    boolean settled() {
        return debts.isEmpty();
    }

    /** Whether the slot reaches a chamber that has had its last wafer and is still owed a virtual one. */
    boolean claims(int slot, boolean inRun) {
        if (!inRun) {
            debts.removeIf(debt -> debt.idle);
        }
        for (Debt debt : debts) {
            if (debt.nextSlot == slot && debt.realsLeft == 0) {
                return true;
            }
        }
        return false;
    }

    /** A virtual slot counts for every cleaning that waits for one. */
    void pass(int slot, boolean real) {
        for (int index = debts.size() - 1; index >= 0; index--) {
            Debt debt = debts.get(index);
            if (debt.nextSlot == slot) {
                debt.nextSlot += debt.chambers;
                if (real) {
                    debt.realsLeft--;
                } else if (debt.realsLeft == 0 && --debt.owed == 0) {
                    debts.remove(index);
                }
            }
        }
    }
}
