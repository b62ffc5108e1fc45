package clustertakt.engine.internal.schedule;

import clustertakt.engine.result.Rhythm;
import clustertakt.model.Place;
import java.util.List;
import java.util.Optional;

/** A cycle time and what is known about it; the parts are those of a {@link Rhythm}. */
public record Pace(double cycleTime, double bound, List<Place> bottleneck, Optional<Rhythm.LimitCost> limitCost) {}
