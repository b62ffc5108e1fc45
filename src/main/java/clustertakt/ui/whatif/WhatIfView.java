package clustertakt.ui.whatif;

import clustertakt.drawing.Picture;
import clustertakt.ui.fields.Parts;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** The What-if tab, with its controls on the left of a sweep or of the scenarios. */
public final class WhatIfView extends BorderPane {
    private static final double CONTROLS_WIDTH = 286;

    private final SweepViewModel sweeps;

    public WhatIfView(SweepViewModel sweeps, ScenariosViewModel scenarios) {
        this.sweeps = sweeps;
        setId("what-if");
        setMinSize(0, 0);
        getStylesheets()
                .add(Objects.requireNonNull(WhatIfView.class.getResource("what-if.css"))
                        .toExternalForm());
        VBox controls = new VBox(8);
        controls.getStyleClass().add("what-if-controls");
        SweepCanvas canvas = new SweepCanvas(sweeps);
        ScenarioTable table = new ScenarioTable(scenarios);
        canvas.sceneProperty().addListener((scene, before, now) -> sweeps.setShown(now != null));
        table.sceneProperty().addListener((scene, before, now) -> scenarios.setShown(now != null));
        ToggleButton sweep = page("Sweep", controls, new SweepControls(sweeps), canvas);
        SegmentedButton pages =
                new SegmentedButton(sweep, page("Scenarios", controls, new ScenarioControls(scenarios), table));
        pages.getToggleGroup().selectedToggleProperty().addListener((toggle, before, now) -> {
            if (now == null) {
                before.setSelected(true);
            }
        });
        controls.getChildren().addAll(pages, new Pane());
        sweep.setSelected(true);
        ScrollPane left = Parts.scrolling(controls);
        left.setPrefWidth(CONTROLS_WIDTH);
        setLeft(left);
    }

    private ToggleButton page(String title, VBox controls, Node own, Node centre) {
        ToggleButton button = new ToggleButton(title);
        button.setId("what-if-" + title.toLowerCase(Locale.ROOT));
        button.selectedProperty().addListener((selected, before, now) -> {
            if (now) {
                controls.getChildren().set(1, own);
                setCenter(centre);
            }
        });
        return button;
    }

    /** The sweep's chart, for export; empty while none of it is planned. */
    public Optional<Picture> picture() {
        return sweeps.picture();
    }
}
