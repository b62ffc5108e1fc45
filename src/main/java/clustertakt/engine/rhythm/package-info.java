/** The engine's former working classes, kept for the programs that use them. Each is a thin front for today's engine, which does not use them. */
@NullMarked
package clustertakt.engine.rhythm;

import org.jspecify.annotations.NullMarked;
