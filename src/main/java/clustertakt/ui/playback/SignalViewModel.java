package clustertakt.ui.playback;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.run.RunWords;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Limits;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import clustertakt.ui.fields.Inputs;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.workspace.CleaningCommands;
import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Raises a chamber's cleaning signal at the playhead, or with a given wafer. The run pauses while the offer stands, and then plays on. */
public final class SignalViewModel {
    private final PlaybackViewModel playback;
    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<Optional<Chamber>> chamber = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<SignalOffer>> offer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final StringProperty duration = new SimpleStringProperty("");
    private final StringProperty period = new SimpleStringProperty("");
    private final LatestJob search;
    private boolean resume;

    /** The signal comes with the chamber's first wafer after this time, and nothing before it may change. */
    private double after;

    public SignalViewModel(PlaybackViewModel playback) {
        this.playback = playback;
        workspace = playback.workspace();
        search = new LatestJob(workspace);
        for (ObservableValue<?> typed : List.of(duration, period)) {
            typed.addListener((text, before, now) -> chamber().ifPresent(this::search));
        }
        for (ObservableValue<?> basis :
                List.of(workspace.documentProperty(), workspace.resultsProperty(), workspace.playheadProperty())) {
            basis.addListener((value, before, now) -> close());
        }
    }

    /** The chamber for which an offer is open. */
    public Optional<Chamber> chamber() {
        return chamber.get();
    }

    /** Offers a signal with the first wafer that the chamber takes after the playhead. */
    public void open(Chamber clicked) {
        open(clicked, playback.time());
    }

    /** Offers a signal with the load of this stay, which is in a chamber. */
    public void open(Stay stay) {
        open((Chamber) stay.station(), stay.start() - 2 * Seconds.TOLERANCE);
    }

    /** The cleaning on offer is as long as one turn of the chamber, for which one virtual wafer makes room. */
    private void open(Chamber clicked, double time) {
        dismiss();
        after = time;
        run().filter(run -> run.tool().equals(workspace.tool())).ifPresent(run -> {
            resume = playback.playingProperty().get();
            playback.pause();
            double turn = run.tool().step(clicked.ofStep()).chambersUp().size() * run.pace();
            duration.set(Seconds.exact(Math.min(Limits.SECONDS, Math.floor(turn))));
            period.set("");
            chamber.set(Optional.of(clicked));
            search(clicked);
        });
    }

    /** Closes the offer, if one is open, and plays on if the run was playing. */
    public void dismiss() {
        if (close() && resume) {
            playback.play();
        }
    }

    void raise() {
        offer.get().flatMap(SignalOffer::cleaning).ifPresent(cleaning -> {
            dismiss();
            CleaningCommands.add(workspace, cleaning);
        });
    }

    public ReadOnlyObjectProperty<Optional<Chamber>> chamberProperty() {
        return chamber.getReadOnlyProperty();
    }

    /** Empty while it is being worked out. */
    ReadOnlyObjectProperty<Optional<SignalOffer>> offerProperty() {
        return offer.getReadOnlyProperty();
    }

    StringProperty durationProperty() {
        return duration;
    }

    /** Blank for the shortest that works. */
    StringProperty periodProperty() {
        return period;
    }

    String title(Chamber of) {
        return "Clean " + workspace.tool().nameOf(of.ofStep()) + " chamber " + of.number();
    }

    /** When the signal would come; empty where it cannot. */
    String moment(Chamber of) {
        RunIndex run = run().orElseThrow();
        return SignalOffer.nextWafer(run, of, after).stream()
                .mapToObj(own -> {
                    Stay stay = run.stays(of).get(own - 1);
                    return "It signals at " + Seconds.text(stay.start()) + " with "
                            + RunWords.bothCounts(stay.wafer(), own) + ".";
                })
                .findFirst()
                .orElse("");
    }

    private boolean close() {
        boolean open = chamber().isPresent();
        stopSearch();
        chamber.set(Optional.empty());
        return open;
    }

    private void stopSearch() {
        search.cancel();
        offer.set(Optional.empty());
    }

    private void search(Chamber of) {
        stopSearch();
        RunIndex run = run().orElseThrow();
        double time = after;
        Cleaning typed;
        try {
            typed = typed(of);
        } catch (RefusedTextException e) {
            offer.set(Optional.of(SignalOffer.refusal(e.sentence())));
            return;
        }
        OptionalInt wanted = period.get().isBlank() ? OptionalInt.empty() : OptionalInt.of(typed.period());
        search.start(reports -> {
            SignalOffer found = SignalOffer.of(run, time, of, typed.duration(), wanted);
            reports.execute(() -> offer.set(Optional.of(found)));
        });
    }

    /** Reads the two fields as the inspector reads them. */
    private Cleaning typed(Chamber of) throws RefusedTextException {
        Tool scratch = workspace.tool().withCleanings(List.of(new Cleaning(of, 1, 1, 0)));
        scratch = Inputs.of(Field.CLEANING_DURATION, 1).apply(scratch, duration.get());
        return Inputs.of(Field.CLEANING_PERIOD, 1)
                .apply(scratch, period.get().isBlank() ? "1" : period.get())
                .cleanings()
                .get(0);
    }

    private Optional<RunIndex> run() {
        return playback.runProperty().get();
    }
}
