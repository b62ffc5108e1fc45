/** What follows from a tool by its physics alone, for the planners and the charts. The replay works it out for itself. */
@NullMarked
package clustertakt.model.internal;

import org.jspecify.annotations.NullMarked;
