package clustertakt.ui.present;

import clustertakt.analysis.Results;
import clustertakt.ui.gantt.OverviewViewModel;
import clustertakt.ui.layout.TopViewModel;
import clustertakt.ui.playback.PlaybackViewModel;
import clustertakt.ui.workspace.Workspace;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;

/** What the audience is shown, and the little that can be done in front of it. */
public final class PresentViewModel {
    private final Workspace workspace;
    private final PlaybackViewModel playback;
    private final TopViewModel top;
    private final OverviewViewModel overview;

    public PresentViewModel(Workspace workspace, PlaybackViewModel playback) {
        this.workspace = workspace;
        this.playback = playback;
        top = new TopViewModel(workspace, playback);
        overview = new OverviewViewModel(workspace);
    }

    PlaybackViewModel playback() {
        return playback;
    }

    TopViewModel top() {
        return top;
    }

    OverviewViewModel overview() {
        return overview;
    }

    ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return workspace.resultsProperty();
    }

    String toolName() {
        return workspace.toolName().isBlank() ? "Untitled tool" : workspace.toolName();
    }

    Headline headline() {
        return Headline.of(workspace.results());
    }

    boolean hasCleaning() {
        return workspace
                .results()
                .flatMap(Results::index)
                .filter(index -> !index.run().timeline().cleanings().isEmpty())
                .isPresent();
    }

    /** Plays from the start, unless the playhead is already set. */
    void begin() {
        if (workspace.playheadProperty().get().isEmpty()) {
            playback.play();
        }
    }

    /** Takes back a signal that was raised. */
    void undo() {
        workspace.undo();
    }
}
