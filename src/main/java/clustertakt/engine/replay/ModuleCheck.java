package clustertakt.engine.replay;

import clustertakt.engine.result.Violation;
import clustertakt.model.BufferStep;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks that a slot holds one wafer, that each stay is within its limits, and that a lock has pumped or vented. */
final class ModuleCheck {
    private record Opening(int wafer, double start, double end) {}

    private final Tool tool;
    private final Station station;
    private final Findings findings;

    ModuleCheck(Tool tool, Station station, Findings findings) {
        this.tool = tool;
        this.station = station;
        this.findings = findings;
    }

    /** Leaves the stays in time order. */
    void check(List<Stay> stays) {
        stays.sort((a, b) -> Double.compare(a.loadAt() + a.freeAt(), b.loadAt() + b.freeAt()));
        Optional<BufferStep> buffer =
                station instanceof Station.Buffer at ? Optional.of(tool.buffer(at.cluster())) : Optional.empty();
        boolean twoSlots = buffer.filter(it -> it.slots() > 1).isPresent();
        @Nullable Stay[] before = new Stay[2];
        for (Stay stay : stays) {
            int slot = twoSlots && stay.stop().returning() ? 1 : 0;
            requireVacant(stay, before[slot]);
            checkLength(stay);
            before[slot] = stay;
        }
        buffer.flatMap(BufferStep::lock).ifPresent(lock -> checkPressure(stays, lock));
    }

    private void requireVacant(Stay stay, @Nullable Stay before) {
        if (before != null && Seconds.less(stay.loadAt(), before.freeAt())) {
            double early = before.freeAt() - stay.loadAt();
            findings.add(
                    Violation.Kind.MODULE_OCCUPIED,
                    stay.wafer(),
                    station,
                    stay.loadAt(),
                    early,
                    () -> "Wafer " + stay.wafer() + " enters " + tool.nameOf(station) + " at "
                            + Seconds.text(stay.loadAt()) + ", " + Seconds.text(early) + " before wafer "
                            + before.wafer() + " has left.");
        }
    }

    private void checkLength(Stay stay) {
        double done = stay.loadedAt() + stay.stop().shortest();
        if (Seconds.less(stay.unloadAt(), done)) {
            findings.add(
                    Violation.Kind.UNFINISHED,
                    stay.wafer(),
                    station,
                    stay.unloadAt(),
                    done - stay.unloadAt(),
                    () -> "Wafer " + stay.wafer() + " is taken from " + tool.nameOf(station) + " at "
                            + Seconds.text(stay.unloadAt()) + ", " + Seconds.text(done - stay.unloadAt())
                            + (stay.stop().shortest() > 0
                                    ? " before its process is finished."
                                    : " before it is there."));
        }
        double limit = stay.loadedAt() + stay.stop().longest();
        if (Seconds.less(limit, stay.unloadAt())) {
            findings.add(
                    Violation.Kind.RESIDENCY_EXCEEDED,
                    stay.wafer(),
                    station,
                    limit,
                    stay.unloadAt() - limit,
                    () -> "Wafer " + stay.wafer() + " stays in " + tool.nameOf(station) + " until "
                            + Seconds.text(stay.unloadAt()) + ", " + Seconds.text(stay.unloadAt() - limit)
                            + " past its residency limit" + (tool.margin() > 0 ? " less the margin." : "."));
        }
    }

    /** Each inner opening against the first outer one that is not safely before it, which must then be safely after it. */
    private void checkPressure(List<Stay> stays, BufferStep.Lock lock) {
        List<Opening> outer = new ArrayList<>();
        List<Opening> inner = new ArrayList<>();
        for (Stay stay : stays) {
            (stay.stop().returning() ? inner : outer).add(new Opening(stay.wafer(), stay.loadAt(), stay.loadedAt()));
            (stay.stop().returning() ? outer : inner).add(new Opening(stay.wafer(), stay.unloadAt(), stay.freeAt()));
        }
        outer.sort(Comparator.comparingDouble(it -> it.start() + it.end()));
        inner.sort(Comparator.comparingDouble(it -> it.start() + it.end()));
        int next = 0;
        for (Opening inside : inner) {
            while (next < outer.size()
                    && Seconds.atLeast(inside.start(), outer.get(next).end() + lock.pump())) {
                next++;
            }
            if (next < outer.size() && Seconds.less(outer.get(next).start(), inside.end() + lock.vent())) {
                Opening outside = outer.get(next);
                if (outside.start() <= inside.start()) {
                    notReady(inside, outside.end() + lock.pump(), "pumped down");
                } else {
                    notReady(outside, inside.end() + lock.vent(), "vented");
                }
            }
        }
    }

    private void notReady(Opening opening, double ready, String state) {
        findings.add(
                Violation.Kind.LOCK_NOT_READY,
                opening.wafer(),
                station,
                opening.start(),
                ready - opening.start(),
                () -> tool.nameOf(station) + " is opened for wafer " + opening.wafer() + " at "
                        + Seconds.text(opening.start()) + ", " + Seconds.text(ready - opening.start())
                        + " before it has " + state + ".");
    }
}
