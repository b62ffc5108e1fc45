/** What a planner returns. "Infeasible" is a result like any other, and carries its reason. */
@NullMarked
package clustertakt.engine.result;

import org.jspecify.annotations.NullMarked;
