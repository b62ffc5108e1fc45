/** The free-order planner: the robots' orders may change, and wafers go to sibling chambers. */
@NullMarked
package clustertakt.engine.internal.freeorder;

import org.jspecify.annotations.NullMarked;
