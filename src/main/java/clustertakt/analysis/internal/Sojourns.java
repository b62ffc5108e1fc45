package clustertakt.analysis.internal;

import clustertakt.engine.result.Plan;
import clustertakt.model.Place;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Job;
import clustertakt.model.internal.Visit;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;

/** Walks the stays of a run, each with the times of its own recipe and visit. */
public final class Sojourns {
    private Sojourns() {}

    /** How much longer a wafer could stay at the step in the steady rhythm; empty where the plan has no rhythm or no such step. */
    public static Optional<Double> steadyMargin(Plan plan, Place.OfStep at) {
        return plan.rhythm()
                .filter(rhythm -> plan.tool().has(at))
                .map(rhythm -> plan.tool().step(at).longestStay() - rhythm.sojourn(plan.tool(), at));
    }

    /** Tells of every stay in a chamber or a buffer, with the seconds from the end of its load to the start of its unload. */
    public static void forEach(Plan plan, ObjDoubleConsumer<Visit> action) {
        Job job = new Job(plan.tool());
        List<Transfer> transfers = plan.run().orElseThrow().timeline().transfers();
        int leg = 0;
        for (int index = 1; index < transfers.size(); index++) {
            Transfer in = transfers.get(index - 1);
            Transfer out = transfers.get(index);
            leg = in.wafer() == out.wafer() ? leg + 1 : 0;
            if (leg > 0) {
                Visit visit = job.routeOf(out.wafer() - 1).visit(leg);
                action.accept(visit, out.unloadAt() - in.loadAt() - visit.load());
            }
        }
    }
}
