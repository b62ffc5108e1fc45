package clustertakt.ui.conditions;

import clustertakt.ui.fields.Parts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows one {@link Finding}, and is used again for the next plan's. */
final class FindingRow extends HBox {
    private static final Pattern SUBSCRIPT = Pattern.compile("_(?:\\{([^}]*)}|(.))");

    private final FontIcon icon = new FontIcon();
    private final Label title = Parts.paragraph("", "finding-title");
    private final TextFlow formula = new TextFlow();
    private final Label symbols = Parts.paragraph("", "symbols");
    private final Label outcome = Parts.label("", "outcome");
    private String shownFormula = "";

    FindingRow() {
        getStyleClass().add("finding");
        VBox text = new VBox(2, title, formula, symbols);
        text.setPrefWidth(0);
        setHgrow(text, Priority.ALWAYS);
        outcome.setMinWidth(USE_PREF_SIZE);
        setMargin(icon, new Insets(1, 0, 0, 0));
        getChildren().addAll(icon, text, outcome);
    }

    void show(Finding finding, boolean selected) {
        setId(finding.id());
        Parts.mark(this, icon, finding.state());
        Parts.show(icon, finding.level() != Finding.Level.HEADING);
        pseudoClassStateChanged(PseudoClass.getPseudoClass("heading"), finding.level() == Finding.Level.HEADING);
        pseudoClassStateChanged(PseudoClass.getPseudoClass("check"), finding.level() == Finding.Level.CHECK);
        pseudoClassStateChanged(
                PseudoClass.getPseudoClass("nested"),
                finding.level() == Finding.Level.DETAIL && finding.id().startsWith("condition-"));
        pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), selected);
        title.setText(Parts.unbroken(finding.title()));
        outcome.setText(finding.outcome());
        Parts.show(formula, !finding.formula().isEmpty());
        Parts.show(symbols, !finding.formula().isEmpty());
        if (!finding.formula().equals(shownFormula)) {
            shownFormula = finding.formula();
            typeset();
        }
    }

    private void typeset() {
        formula.getChildren().clear();
        String[] parts = shownFormula.split("\n", 2);
        symbols.setText(parts.length > 1 ? parts[1] : "");
        Matcher subscript = SUBSCRIPT.matcher(parts[0]);
        int from = 0;
        while (subscript.find()) {
            add(parts[0].substring(from, subscript.start()), "formula");
            add(subscript.group(subscript.group(1) == null ? 2 : 1), "subscript");
            from = subscript.end();
        }
        add(parts[0].substring(from), "formula");
    }

    private void add(String piece, String style) {
        Text text = new Text(piece);
        text.getStyleClass().add(style);
        formula.getChildren().add(text);
    }
}
