package clustertakt.engine.rhythm;

import java.util.OptionalInt;

/**
 * A cleaning placed in a schedule: the chamber that {@code leg} loads stands empty after the wafer of {@code slot}.
 *
 * @param trigger the index of the triggered cleaning; empty for a periodic one
 * @deprecated a run's timeline has its cleanings
 */
@Deprecated
public record Gap(int leg, int slot, double duration, OptionalInt trigger) {}
