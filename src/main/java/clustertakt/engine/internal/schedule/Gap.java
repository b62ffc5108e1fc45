package clustertakt.engine.internal.schedule;

import java.util.OptionalInt;

/**
 * A cleaning placed in a schedule: a chamber of the visit stands empty after the wafer of {@code slot}.
 *
 * @param trigger the index of the triggered cleaning; empty for a periodic one
 */
public record Gap(int visit, int slot, double duration, OptionalInt trigger) {}
