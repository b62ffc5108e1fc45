package clustertakt.ui.whatif;

import clustertakt.drawing.Picture;
import clustertakt.model.Place;
import clustertakt.model.WhatIf;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.whatif.WhatIfViewModel.Page;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** The What-if tab, with its controls on the left of a chart or of the scenarios. */
public final class WhatIfView extends BorderPane {
    private static final double CONTROLS_WIDTH = 286;

    private final WhatIfViewModel model;
    private final VBox controls = new VBox(8);
    private final SegmentedButton pages = new SegmentedButton();

    /** The menu is that of the charts. */
    public WhatIfView(WhatIfViewModel model, ContextMenu menu) {
        this.model = model;
        setId("what-if");
        setMinSize(0, 0);
        getStylesheets()
                .add(Objects.requireNonNull(WhatIfView.class.getResource("what-if.css"))
                        .toExternalForm());
        controls.getStyleClass().add("what-if-controls");
        controls.getChildren().addAll(pages, new Pane());
        add(
                Page.HOW_OFTEN,
                new HowOftenControls(model.howOften),
                new HowOftenView(model.howOften, menu),
                model.howOften::setShown);
        add(Page.SWEEP, new SweepControls(model.sweeps), new SweepCanvas(model.sweeps, menu), model.sweeps::setShown);
        add(
                Page.SCENARIOS,
                new ScenarioControls(model.scenarios),
                new ScenarioTable(model.scenarios),
                model.scenarios::setShown);
        ScrollPane left = Parts.scrolling(controls);
        left.setPrefWidth(CONTROLS_WIDTH);
        setLeft(left);
    }

    private void add(Page page, Node own, Node centre, Consumer<Boolean> setShown) {
        ToggleButton button = new ToggleButton(page.title);
        button.setId("what-if-" + page.id);
        button.setOnAction(event -> {
            button.setSelected(true);
            model.pageProperty().set(page);
        });
        button.selectedProperty().addListener((selected, before, now) -> {
            if (now) {
                model.pageProperty().set(page);
            }
        });
        pages.getButtons().add(button);
        centre.sceneProperty().addListener((scene, before, now) -> setShown.accept(now != null));
        model.pageProperty().subscribe(shown -> {
            button.setSelected(shown == page);
            if (shown == page) {
                controls.getChildren().set(1, own);
                setCenter(centre);
            }
        });
    }

    /** Shows how often to clean this step, or else the one that the page has. */
    public void askHowOften(Optional<Place.OfStep> step) {
        model.askHowOften(step);
    }

    /** The chart, for export; empty while none of it is planned. */
    public Optional<Picture> picture() {
        return model.picture();
    }

    /** The document's choices, with the chart that is on the screen among them. */
    public WhatIf asShown(WhatIf chosen) {
        return getScene() == null ? chosen : model.asShown(chosen);
    }
}
