/**
 * Immutable records of a tool and of a run, valid by construction. Times are seconds. Clusters, steps, chambers and
 * wafers count from 1, as in the tool file; step 0 is the load lock or the buffer from the cluster before.
 */
@NullMarked
package clustertakt.model;

import org.jspecify.annotations.NullMarked;
