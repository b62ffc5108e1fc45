/**
 * Plans whole runs of any job. {@link clustertakt.engine.internal.wholerun.RunPlanner} is the way in.
 *
 * <ul>
 *   <li>The model: a {@code NumberedJob} of {@code Bank}s, {@code Slot}s and {@code Stop}s; a {@code State} after some
 *       {@code Move}s, with its {@code Times} and each {@code ChamberUse}; and an {@code Order}, which is a row of states. All
 *       that a search finds is followed through these before it counts.
 *   <li>The {@code Beam} adds one operation at a time, with {@code Successors}, {@code Selection}, {@code Deadlocks}, and a
 *       {@code Forecast} from a {@code Lookahead} over {@code Lanes}. A wide beam, for a few wafers, also asks the {@code BestCase}
 *       with its {@code WorkLeft} and {@code CleaningsLeft}, and compares states by their {@code Readiness}.
 *   <li>The {@code Weave} adds one wafer at a time, with an {@code Insertion} of a {@code Newcomer} by a {@code Merger} at
 *       {@code Openings}.
 *   <li>A {@code StretchSearch} spends an {@code Allowance} on {@code Attempts} of both with many {@code Settings},
 *       and keeps the best parts in a {@code BestOrder} by a {@code Splice}.
 *   <li>{@code Tidying} and {@code Timing} make a {@code Stretch} of the best order, which then becomes {@code Past}.
 * </ul>
 */
@NullMarked
package clustertakt.engine.internal.wholerun;

import org.jspecify.annotations.NullMarked;
