package clustertakt.ui.gantt;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.run.Signal;
import clustertakt.drawing.gantt.Bar;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.ui.playback.SignalViewModel;
import clustertakt.ui.workspace.CleaningCommands;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Adds and removes triggered cleanings from the chart: after a wafer, or by a signal with a wafer or at the playhead. */
final class CleaningEditsViewModel {
    private final Workspace workspace;
    private final ChartsViewModel charts;
    private final MarksViewModel marks;
    private final SignalViewModel signal;

    CleaningEditsViewModel(Workspace workspace, ChartsViewModel charts, MarksViewModel marks, SignalViewModel signal) {
        this.workspace = workspace;
        this.charts = charts;
        this.marks = marks;
        this.signal = signal;
    }

    SignalViewModel signal() {
        return signal;
    }

    /** Offers a signal with the selected stay, or else of the selected chamber at the playhead. */
    void signalSelected() {
        Optional<Bar> stay = marks.marks().picked().filter(CleaningEditsViewModel::canCleanAfter);
        if (stay.isPresent()) {
            signalWith(stay.get());
        } else if (hasPlayhead()
                && workspace.selection() instanceof Selection.OfPlace it
                && it.place() instanceof Chamber chamber) {
            signalAtPlayhead(chamber);
        } else {
            workspace.tell(
                    "To raise a signal, select a wafer's bar in a chamber, or set the playhead and select a chamber.");
        }
    }

    void signalWith(Bar stay) {
        if (canCleanAfter(stay) && isEditable()) {
            signal.open(((Bar.OfStay) stay).stay());
        }
    }

    boolean hasPlayhead() {
        return workspace.playheadProperty().get().isPresent();
    }

    void signalAtPlayhead(Chamber chamber) {
        if (isEditable()) {
            signal.open(chamber);
        }
    }

    /** Whether a cleaning can follow this bar: it is a stay in a chamber. */
    static boolean canCleanAfter(Bar bar) {
        return bar instanceof Bar.OfStay && bar.place() instanceof Chamber;
    }

    /** Triggers a cleaning that follows the stay, or selects the one that already does. */
    void cleanAfter(Bar stay) {
        if (!isEditable() || !(stay instanceof Bar.OfStay bar) || !(stay.place() instanceof Chamber chamber)) {
            return;
        }
        RunIndex run = charts.chart().orElseThrow().index();
        List<Stay> stays = run.stays(chamber);
        int count = RunIndex.countUpTo(stays, Stay::loadAt, bar.stay().loadAt());
        List<Cleaning> cleanings = workspace.tool().cleanings();
        IntStream.range(0, cleanings.size())
                .filter(index -> cleanings.get(index).chamber().equals(chamber) && follows(run, index, count))
                .findFirst()
                .ifPresentOrElse(
                        index -> {
                            marks.select(new Selection.OfCleaning(index));
                            workspace.tell("A cleaning already follows this wafer.");
                        },
                        () -> CleaningCommands.triggerAfter(workspace, chamber, Math.max(1, count)));
    }

    /** Whether a triggered cleaning lies after this many of its chamber's wafers or, if it has no place, is due there. */
    private static boolean follows(RunIndex run, int cleaning, int count) {
        return count
                == Signal.of(run, cleaning)
                        .filter(signal -> signal.span().isPresent())
                        .map(signal -> signal.asked().signalWafer() + signal.stillTakenAfter(signal.at()))
                        .orElse(run.tool().cleanings().get(cleaning).dueAfter());
    }

    void removeCleaning(Bar bar) {
        if (bar.trigger().isPresent() && isEditable()) {
            CleaningCommands.remove(workspace, bar.trigger().getAsInt());
        }
    }

    private boolean isEditable() {
        if (!charts.isCurrent()) {
            workspace.tell("The last change is still being planned. Try again when the chart shows it.");
        }
        return charts.isCurrent();
    }
}
