/**
 * Meets a triggered cleaning in steady production: weaves the wafers round it in free order, and leads them back into the
 * rhythm with as little lost time as it can find. {@link clustertakt.engine.internal.rejoin.Rejoining} is the way in.
 */
@NullMarked
package clustertakt.engine.internal.rejoin;

import org.jspecify.annotations.NullMarked;
