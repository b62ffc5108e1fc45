/** Which operations come in what order, and the arcs that follow from an order. No times. */
@NullMarked
package clustertakt.engine.internal.order;

import org.jspecify.annotations.NullMarked;
