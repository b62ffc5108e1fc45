package clustertakt.ui.shell;

import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.ui.files.FileJobs;
import clustertakt.ui.workspace.Workspace;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;

/** The latest remark while it holds, the size of the tool, and the work that is going on. */
final class StatusViewModel {
    private final Workspace workspace;
    private final FileJobs jobs;
    private final ReadOnlyStringWrapper remark = new ReadOnlyStringWrapper("");
    private boolean justTold;

    StatusViewModel(Workspace workspace, FileJobs jobs) {
        this.workspace = workspace;
        this.jobs = jobs;
        workspace.messageProperty().addListener((message, before, now) -> {
            remark.set("");
            remark.set(now);
            justTold = true;
            workspace.foreground().execute(() -> justTold = false);
        });
        workspace.documentProperty().addListener((document, before, now) -> outdateRemark());
        workspace.playheadProperty().addListener((playhead, before, now) -> {
            if (before.isEmpty()) {
                outdateRemark();
            }
        });
    }

    /** A remark is out of date after the next edit or the start of playback, unless it came with that one. */
    private void outdateRemark() {
        if (!justTold) {
            withdrawRemark();
        }
    }

    ReadOnlyStringProperty remarkProperty() {
        return remark.getReadOnlyProperty();
    }

    void withdrawRemark() {
        remark.set("");
    }

    ObservableValue<String> sizeProperty() {
        return workspace.documentProperty().map(document -> size(document.tool()));
    }

    /** "Planning", or empty. */
    ObservableValue<String> planningProperty() {
        return workspace.planning().busyProperty().map(busy -> busy ? "Planning" : "");
    }

    void stopPlanning() {
        workspace.planning().cancel();
    }

    FileJobs jobs() {
        return jobs;
    }

    private static String size(Tool tool) {
        return Phrases.count(tool.clusterCount(), "cluster") + " · " + Phrases.count(tool.chamberCount(), "chamber")
                + " · " + Phrases.count(tool.wafers(), "wafer");
    }
}
