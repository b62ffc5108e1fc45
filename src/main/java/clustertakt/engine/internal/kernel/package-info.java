/** Systems of difference constraints, solved with no knowledge of what they mean. */
@NullMarked
package clustertakt.engine.internal.kernel;

import org.jspecify.annotations.NullMarked;
