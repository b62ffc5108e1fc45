package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Slots;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks the unreleased slots in rising order, and says which of them the triggered cleanings need virtual. A cleaning claims
 * the slots that reach its chamber after the last wafer that the chamber may take, until it has had its number.
 */
final class VirtualWafersOwed {
    /** One cleaning's: its chamber's next slot, the wafers that it may still take, and the virtual ones owed after them. */
    private static final class Claim {
        int chambers;
        int nextSlot;
        int realsLeft;
        int owed;
        boolean unfollowed;
    }

    private final List<Claim> claims = new ArrayList<>();

    /** The slots hold what has been released, and are all real from {@code first} on. */
    VirtualWafersOwed(Slots slots, int first, List<SignalledCleaning> open) {
        for (SignalledCleaning signalled : open) {
            Claim claim = new Claim();
            claim.chambers = signalled.chambers();
            claim.unfollowed = signalled.unfollowed();
            int due = signalled.gap(slots).slot();
            claim.nextSlot = first + Math.floorMod(due - first, claim.chambers);
            claim.realsLeft = due < first ? 0 : (due - claim.nextSlot) / claim.chambers + 1;
            claim.owed = signalled.virtualWafers();
            if (due < first) {
                boolean refilled = slots.nextReal(due, claim.chambers) < first;
                claim.owed = refilled ? 0 : claim.owed - ((claim.nextSlot - due) / claim.chambers - 1);
            }
            if (claim.owed > 0) {
                claims.add(claim);
            }
        }
    }

    boolean settled() {
        return claims.isEmpty();
    }

    /** Whether the slot reaches a chamber that has had its last wafer and is still owed a virtual one. */
    boolean claims(int slot, boolean inRun) {
        if (!inRun) {
            claims.removeIf(claim -> claim.unfollowed);
        }
        for (Claim claim : claims) {
            if (claim.nextSlot == slot && claim.realsLeft == 0) {
                return true;
            }
        }
        return false;
    }

    /** A virtual slot counts for every cleaning that waits for one. */
    void pass(int slot, boolean real) {
        for (int index = claims.size() - 1; index >= 0; index--) {
            Claim claim = claims.get(index);
            if (claim.nextSlot == slot) {
                claim.nextSlot += claim.chambers;
                if (real) {
                    claim.realsLeft--;
                } else if (claim.realsLeft == 0 && --claim.owed == 0) {
                    claims.remove(index);
                }
            }
        }
    }
}
