package clustertakt.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.skin.TabPaneSkin;
import org.jspecify.annotations.Nullable;

/** Tabs whose content is built on first use and is in the scene only while selected, so a hidden one costs nothing. */
final class LazyTabs extends TabPane {
    private final List<Entry<?>> entries = new ArrayList<>();
    private boolean filled;

    LazyTabs() {
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().addAll(Styles.DENSE, "panel-tabs");
        setMinSize(0, 0);
        // A skin that is made in the scene moves the content, whose styles are then matched once more.
        setSkin(new TabPaneSkin(this));
    }

    /** A tab, and the way to its content. */
    static final class Entry<T extends Node> {
        private final TabPane tabs;
        private final Tab tab;
        private final Supplier<T> factory;
        private @Nullable T content;

        private Entry(TabPane tabs, Tab tab, Supplier<T> factory) {
            this.tabs = tabs;
            this.tab = tab;
            this.factory = factory;
        }

        T content() {
            if (content == null) {
                content = factory.get();
            }
            return content;
        }

        String title() {
            return tab.getText();
        }

        boolean isShown() {
            return tab.isSelected();
        }

        /** Gives the focus to the content's largest part that takes it, which is its table or its drawing. */
        void focus() {
            tabs.applyCss();
            tabs.layout();
            content().lookupAll("*").stream()
                    .filter(node -> node.isFocusTraversable() && node.isVisible())
                    .max(Comparator.comparingDouble(
                            node -> node.getLayoutBounds().getWidth()
                                    * node.getLayoutBounds().getHeight()))
                    .ifPresent(Node::requestFocus);
        }

        void show() {
            setOffered(true);
            tabs.getSelectionModel().select(tab);
        }

        /** A tab that is not offered has no title in the row. It must be the last of its row. */
        void setOffered(boolean offered) {
            if (!offered) {
                tabs.getTabs().remove(tab);
            } else if (!tabs.getTabs().contains(tab)) {
                tabs.getTabs().add(tab);
            }
        }
    }

    <T extends Node> Entry<T> add(String title, Supplier<T> factory) {
        Entry<T> entry = addUnoffered(title, factory);
        entry.setOffered(true);
        return entry;
    }

    <T extends Node> Entry<T> addUnoffered(String title, Supplier<T> factory) {
        Tab tab = new Tab(title);
        Entry<T> entry = new Entry<>(this, tab, factory);
        tab.setId("tab-" + title.toLowerCase(Locale.ROOT).replace(' ', '-'));
        tab.selectedProperty().addListener((selected, before, now) -> update(entry));
        entries.add(entry);
        return entry;
    }

    /** Until this is called the tabs show their titles only. */
    void fillIn() {
        filled = true;
        entries.forEach(this::update);
    }

    private void update(Entry<?> entry) {
        entry.tab.setContent(filled && entry.isShown() ? entry.content() : null);
    }

    List<Entry<?>> entries() {
        return entries;
    }
}
