/**
 * The optimal planner. Once the slots are chosen, every rule is a difference constraint between two start times, so
 * timing is a longest-path problem and a positive cycle is the proof that there is no plan.
 */
@NullMarked
package clustertakt.engine.optimal;

import org.jspecify.annotations.NullMarked;
