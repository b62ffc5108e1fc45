package clustertakt.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;

/** Tabs whose content is built on first use and is in the scene only while selected, so a hidden one costs nothing. */
final class LazyTabs extends TabPane {
    LazyTabs() {
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().addAll(Styles.DENSE, "panel-tabs");
        setMinSize(0, 0);
    }

    /** A tab, and the way to its content. */
    static final class Entry<T extends Node> {
        private final Tab tab;
        private final Supplier<T> factory;
        private @Nullable T content;

        private Entry(Tab tab, Supplier<T> factory) {
            this.tab = tab;
            this.factory = factory;
        }

        T content() {
            if (content == null) {
                content = factory.get();
            }
            return content;
        }

        Optional<T> ifBuilt() {
            return Optional.ofNullable(content);
        }

        String title() {
            return tab.getText();
        }

        void show() {
            tab.getTabPane().getSelectionModel().select(tab);
        }
    }

    <T extends Node> Entry<T> add(String title, Supplier<T> factory) {
        Tab tab = new Tab(title);
        Entry<T> entry = new Entry<>(tab, factory);
        tab.setId("tab-" + title.toLowerCase(Locale.ROOT).replace(' ', '-'));
        tab.selectedProperty().addListener((selected, before, now) -> tab.setContent(now ? entry.content() : null));
        getTabs().add(tab);
        return entry;
    }
}
