package clustertakt.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Days;
import clustertakt.RealTools;
import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.summary.Summary;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Workload;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LoadsTest {
    @Property(tries = 200, seed = "1")
    void withoutCleaningEachNeedIsTheWorkloadThatThePlannersUse(@ForAll long seed) {
        Tool tool = RealTools.wild(new Random(seed));
        Loads loads = Loads.of(tool);

        for (Workload own : Workload.of(new Itinerary(tool))) {
            assertThat(loads.at(own.place()).orElseThrow().need()).isCloseTo(own.least(), within(1e-6));
        }
    }

    @Property(tries = 10, seed = "2")
    void noStepOfADayNeedsMoreTimeThanItsRunHas(@ForAll long seed) {
        Tool day = Days.wild(new Random(seed));
        Results results = Results.of(day.withLots(day.lots().stream()
                .map(lot -> lot.withWafers(Math.min(3, lot.wafers())))
                .toList()));
        Loads loads = Loads.of(results.chosen());

        assertThat(Summary.of(results) + Verdicts.explanation(results)).doesNotContain("NaN", "not a number", "∞");
        // A chamber's last wafer is followed by no exchange, so handling is left out.
        assertThat(loads.all())
                .filteredOn(load -> load.place() instanceof Place.OfStep)
                .allMatch(load -> Seconds.atLeast(loads.pace(), load.processing() + load.cleaning()));
    }
}
