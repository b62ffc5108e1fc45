/** The steady rhythm with the least cycle time, over every order. */
@NullMarked
package clustertakt.engine.internal.steady;

import org.jspecify.annotations.NullMarked;
