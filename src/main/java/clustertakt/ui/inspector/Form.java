package clustertakt.ui.inspector;

import atlantafx.base.theme.Styles;
import clustertakt.analysis.Results;
import clustertakt.model.Chamber;
import clustertakt.model.internal.field.Field;
import clustertakt.ui.fields.FieldView;
import clustertakt.ui.fields.FieldViewModel;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.Inputs;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.fields.SliderView;
import clustertakt.ui.fields.SliderViewModel;
import clustertakt.ui.fields.ToolOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The controls of one {@link Page}. */
final class Form extends VBox {
    private static final double LABEL_WIDTH = 160;
    private static final double NUMBER_WIDTH = 96;

    private final InspectorViewModel model;
    private final List<Runnable> onValues = new ArrayList<>();
    private final List<Runnable> onResults = new ArrayList<>();
    private final List<Runnable> onClose = new ArrayList<>();

    Form(InspectorViewModel model, Page page) {

        this.model = model;
        getStyleClass().add("form");
        Label title = Parts.label("", "form-title");
        title.setId("inspector-title");
        onValues.add(() -> title.setText(page.title().apply(model.tool())));
        HBox header = Parts.row(title, Parts.spacer());
        header.setMinHeight(26);
        getChildren().add(header);
        for (Page.Item item : page.items()) {
            boolean leadingAction =
                    item instanceof Page.Action && item.equals(page.items().get(0));
            (leadingAction ? header : this).getChildren().add(node(item));
        }
        showValues();
    }

    /** An edit can also outdate a figure before the next results come. */
    void showValues() {
        onValues.forEach(Runnable::run);
        showResults();
    }

    void showResults() {
        onResults.forEach(Runnable::run);
    }

    void close() {
        onClose.forEach(Runnable::run);
    }

    private Node node(Page.Item item) {
        if (item instanceof Page.Entry it) {
            return field(it.input(), it.unit());
        } else if (item instanceof Page.Wafers) {
            return field(Inputs.of(Field.WAFERS), checkbox(ToolOption.lot()));
        } else if (item instanceof Page.Checks it) {
            HBox row = Parts.row(caption(""));
            it.options().forEach(option -> row.getChildren().add(checkbox(option)));
            return row;
        } else if (item instanceof Page.Chambers it) {
            return chambers(it);
        } else if (item instanceof Page.MoreFields it) {
            Hyperlink link =
                    new Hyperlink(it.text(), new FontIcon(it.open() ? Feather.CHEVRON_UP : Feather.CHEVRON_DOWN));
            link.setId("more-fields");
            link.setOnAction(event -> model.toggleMoreFields());
            return link;
        } else if (item instanceof Page.Slide it) {
            SliderViewModel slider = model.slider(it);
            onValues.add(slider::refresh);
            onClose.add(slider::close);
            VBox field = field(it.input(), it.unit());
            field.getChildren().add(1, new SliderView(slider));
            return field;
        } else if (item instanceof Page.Fact it) {
            Label value = Parts.paragraph("");
            HBox row = Parts.row(caption(it.label(), Styles.TEXT_MUTED), value);
            row.setAlignment(Pos.TOP_LEFT);
            follow(row, value, results -> it.value().apply(results).orElse(""));
            return row;
        } else if (item instanceof Page.Note it) {
            Label note = Parts.paragraph("", Styles.TEXT_MUTED);
            follow(note, note, it.text());
            return note;
        } else if (item instanceof Page.Action it) {
            Button button = Parts.button(it.text(), it.run(), Styles.SMALL);
            button.setMinWidth(USE_PREF_SIZE);
            return button;
        } else if (item instanceof Page.Link it) {
            Hyperlink link = new Hyperlink();
            link.setMnemonicParsing(false);
            link.setOnAction(event -> model.follow(it));
            onValues.add(() -> link.setText(it.text().apply(model.tool())));
            return link;
        } else if (item instanceof Page.ChamberChoice it) {
            return chamberChoice(it.cleaning());
        }
        return Parts.label(((Page.Heading) item).text(), "form-heading");
    }

    private void follow(Node row, Label label, Function<Results, String> text) {
        onResults.add(() -> {
            label.setText(Parts.unbroken(model.read(text)));
            Parts.show(row, !label.getText().isEmpty());
        });
    }

    private Node chambers(Page.Chambers row) {
        FlowPane buttons = new FlowPane(4, 4);
        buttons.setPrefWrapLength(NUMBER_WIDTH * 2);
        for (ToolOption option : row.options()) {
            ToggleButton button = new ToggleButton(option.name());
            button.setId(
                    (row.label() + " " + option.name()).toLowerCase(Locale.ROOT).replace(' ', '-'));
            button.setAccessibleText(option.help());
            button.setTooltip(new Tooltip(option.help()));
            // The document decides what is pressed, as it may refuse the change.
            button.setOnAction(event -> {
                button.setSelected(!button.isSelected());
                model.toggle(option);
            });
            onValues.add(() -> button.setSelected(option.isOn(model.tool())));
            buttons.getChildren().add(button);
        }
        return Parts.row(caption(row.label()), buttons);
    }

    private CheckBox checkbox(ToolOption option) {
        CheckBox box = new CheckBox(option.name());
        box.setId(option.name().toLowerCase(Locale.ROOT).replace(' ', '-'));
        box.setMinWidth(USE_PREF_SIZE);
        box.setTooltip(new Tooltip(option.help()));
        box.setOnAction(event -> model.toggle(option));
        onValues.add(() -> box.setSelected(option.isOn(model.tool())));
        return box;
    }

    private VBox field(Input input, String unit) {
        return field(input, Parts.label(unit, Styles.TEXT_MUTED));
    }

    private VBox field(Input input, Node after) {
        FieldViewModel value = model.field(input);
        onValues.add(value::revert);
        onClose.add(value::close);
        FieldView field = new FieldView(value);
        field.setPrefWidth(NUMBER_WIDTH);
        Label caption = caption(input.name());
        if (!input.help().isEmpty()) {
            caption.setTooltip(new Tooltip(input.help()));
            field.setTooltip(caption.getTooltip());
        }
        caption.setLabelFor(field);
        HBox row = Parts.row(caption, field);
        if (input.kind() == Input.Kind.NAME) {
            HBox.setHgrow(field, Priority.ALWAYS);
        } else {
            row.getChildren().add(after);
        }
        Label error = Parts.paragraph("", "field-error");
        error.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        value.errorProperty().subscribe(text -> {
            error.setText(text);
            Parts.show(error, !text.isEmpty());
        });
        return new VBox(2, row, error);
    }

    private Node chamberChoice(int index) {
        ComboBox<Chamber> choice = new ComboBox<>();
        choice.setId("chamber");
        choice.setAccessibleText("Chamber");
        choice.setMaxWidth(Double.MAX_VALUE);
        choice.setPrefWidth(NUMBER_WIDTH);
        HBox.setHgrow(choice, Priority.ALWAYS);
        // Otherwise the skin lays out a cell for each of up to 1,596 chambers to find its width.
        choice.getProperties().put("comboBoxRowsToMeasureWidth", 12);
        choice.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Chamber chamber) {
                return chamber == null ? "" : model.nameOf(chamber);
            }

            @Override
            public Chamber fromString(String text) {
                return choice.getValue();
            }
        });
        AtomicBoolean following = new AtomicBoolean();
        onValues.add(() -> {
            following.set(true);
            List<Chamber> chambers = model.chambers();
            if (!chambers.equals(choice.getItems())) {
                choice.getItems().setAll(chambers);
            }
            choice.setValue(model.chamberOf(index));
            following.set(false);
        });
        onClose.add(() -> following.set(true));
        choice.valueProperty().addListener((value, before, now) -> {
            if (!following.get() && now != null) {
                model.moveCleaning(index, now);
            }
        });
        return Parts.row(caption("Chamber"), choice);
    }

    private static Label caption(String text, String... styles) {
        Label label = Parts.label(text, styles);
        label.setMinWidth(LABEL_WIDTH);
        return label;
    }
}
