package clustertakt.ui.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.engine.Planner;
import clustertakt.model.Chamber;
import clustertakt.model.Document;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SignalViewModelTest {
    private final Workspace workspace = new Workspace(new Document(Tools.example1()), Runnable::run, Runnable::run);
    private final PlaybackViewModel playback = new PlaybackViewModel(workspace);
    private final SignalViewModel signal = new SignalViewModel(playback);

    private RunIndex run() {
        return workspace.results().flatMap(Results::index).orElseThrow();
    }

    private SignalOffer offer() {
        return signal.offerProperty().get().orElseThrow();
    }

    private List<String> playedUntil(double time) {
        return run().run().timeline().transfers().stream()
                .filter(leg -> leg.unloadAt() < time)
                .map(leg -> leg.wafer() + " " + leg.from() + Seconds.text(leg.unloadAt())
                        + (leg.loadAt() < time ? leg.to() + Seconds.text(leg.loadAt()) : ""))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void anyChamberOfExampleOneSignalsAtItsNextWaferWithTheShortestPeriodAndThePastStays(Method method) {
        Tool tool = Tools.example1().withMethod(method).withWafers(70);
        // In free order each period that is too short costs a whole search, so one step stands for all.
        for (Place.OfStep step :
                method == Method.FREE_ORDER ? tool.processSteps().subList(0, 1) : tool.processSteps()) {
            Chamber chamber = new Chamber(step.cluster(), step.step(), 2);
            workspace.open(new Document(tool));
            playback.seek(1400);
            List<String> played = playedUntil(1400);
            double nextLoaded = run().stays(chamber).stream()
                    .mapToDouble(Stay::start)
                    .filter(at -> at > 1400)
                    .min()
                    .orElseThrow();
            signal.open(chamber);
            signal.raise();

            assertThat(run().plan().problem()).isEmpty();
            assertThat(run().run().outcomes().get(1).signalAt()).hasValueCloseTo(nextLoaded, within(1e-6));
            assertThat(playedUntil(1400)).isEqualTo(played);
            int period = workspace.tool().cleanings().get(1).period();
            if (period > 1) {
                assertThat(Planner.plan(workspace.tool().withCleaning(1, it -> it.withPeriod(period - 1)))
                                .feasible())
                        .isFalse();
            }
        }
    }

    @Test
    void aBadTimeOrATooShortPeriodIsExplainedAndCannotBeRaised() {
        playback.seek(2000);
        signal.open(new Chamber(3, 2, 1));
        signal.durationProperty().set("long");
        assertThat(offer().sentence()).contains("is not a time");
        signal.durationProperty().set("2:00");
        signal.periodProperty().set("1");
        assertThat(offer().cleaning()).isEmpty();
        signal.raise();
        assertThat(workspace.tool()).isEqualTo(Tools.example1());
    }

    @Test
    void aPeriodThatOutlastsTheRunIsNotOfferedAsOneThatWorks() {
        playback.seek(2000);
        signal.open(new Chamber(3, 2, 1));
        signal.periodProperty().set("40");
        assertThat(offer().cleaning()).isEmpty();
    }

    @Test
    void aChamberThatHasHadItsLastWaferSaysSo() {
        playback.seek(playback.lengthProperty().get() - 1);
        signal.open(new Chamber(1, 1, 1));
        assertThat(offer().sentence()).contains("no more wafers");
    }

    @Test
    void anOfferIsWithdrawnWhenThePlayheadMoves() {
        playback.seek(2000);
        signal.open(new Chamber(1, 1, 1));
        playback.seek(2500);
        signal.raise();
        assertThat(signal.chamber()).isEmpty();
        assertThat(workspace.tool()).isEqualTo(Tools.example1());
    }
}
