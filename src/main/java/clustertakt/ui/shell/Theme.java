package clustertakt.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import clustertakt.drawing.Palette;
import clustertakt.ui.canvas.Fonts;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.paint.Color;

/** The look of the controls: AtlantaFX's Primer in the bundled font. */
public final class Theme {
    private Theme() {}

    /** Styles the scene. Light or dark is the application's choice, so pop-ups and all other windows follow. */
    public static void apply(Scene scene, Palette palette) {
        use(palette);
        String sheet =
                Objects.requireNonNull(Theme.class.getResource("theme.css")).toExternalForm();
        if (!scene.getStylesheets().contains(sheet)) {
            scene.getStylesheets().add(sheet);
        }
        scene.setFill(Color.web(palette.background().hex()));
    }

    /** Called before the first control is made, this spares JavaFX the loading of its own theme. */
    static void use(Palette palette) {
        Fonts.load();
        String sheet = (palette.equals(Palette.DARK) ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
        if (!sheet.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(sheet);
        }
    }
}
