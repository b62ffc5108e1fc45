package clustertakt.ui.whatif;

import clustertakt.analysis.internal.whatif.Questions;
import clustertakt.drawing.Picture;
import clustertakt.model.Document;
import clustertakt.model.Place;
import clustertakt.model.WhatIf;
import clustertakt.ui.workspace.Workspace;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The three pages of the What-if tab, and which of them is shown. */
public final class WhatIfViewModel {
    enum Page {
        HOW_OFTEN("How often?", "how-often"),
        SWEEP("Sweep", "sweep"),
        SCENARIOS("Scenarios", "scenarios");

        final String title;
        final String id;

        Page(String title, String id) {
            this.title = title;
            this.id = id;
        }
    }

    final HowOftenViewModel howOften;
    final SweepViewModel sweeps;
    final ScenariosViewModel scenarios;
    private final ObjectProperty<Page> page;

    public WhatIfViewModel(Workspace workspace) {
        howOften = new HowOftenViewModel(workspace);
        sweeps = new SweepViewModel(workspace);
        scenarios = new ScenariosViewModel(workspace);
        page = new SimpleObjectProperty<>(firstPage(workspace.document()));
        workspace.onOpen(() -> page.set(firstPage(workspace.document())));
    }

    private static Page firstPage(Document document) {
        boolean asked = Questions.chosen(document).isPresent()
                || (document.tool().hasPeriodicRules()
                        && Questions.sweep(document).isEmpty());
        return asked ? Page.HOW_OFTEN : Page.SWEEP;
    }

    ObjectProperty<Page> pageProperty() {
        return page;
    }

    /** Turns to the question of how often to clean this step, or else the one that the page has. */
    void askHowOften(Optional<Place.OfStep> step) {
        step.ifPresent(howOften::chooseStep);
        page.set(Page.HOW_OFTEN);
    }

    /** The chart for export; empty while none of it is planned. From the scenarios, it turns to a chart first. */
    Optional<Picture> picture() {
        if (page.get() == Page.SCENARIOS) {
            page.set(howOften.isReported() ? Page.HOW_OFTEN : Page.SWEEP);
        }
        return page.get() == Page.HOW_OFTEN ? howOften.picture() : sweeps.picture();
    }

    /** The choices with the chart that is shown among them, also where the user has not chosen it. */
    WhatIf asShown(WhatIf chosen) {
        return switch (page.get()) {
            case HOW_OFTEN -> chosen.withHowOften(Optional.of(howOften.question()));
            case SWEEP -> chosen.withSweep(Optional.of(sweeps.axes()));
            case SCENARIOS -> chosen;
        };
    }
}
