package clustertakt.ui.waits;

import clustertakt.analysis.Results;
import clustertakt.analysis.internal.Pickup;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.ui.grid.Entry;
import clustertakt.ui.grid.GridViewModel;
import clustertakt.ui.grid.Sheet;
import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The waits as a sheet. In fixed order the steady rhythm is the first row, each cycle has a row, and a long line comes in
 * pages of robots. In free order each wait has a row. */
public final class WaitsViewModel implements Sheet {
    private static final int MOST_COLUMNS = 26;
    private static final int LEADING = 2;

    private final Workspace workspace;
    private final LatestJob comparing;
    private final BooleanProperty changedOnly = new SimpleBooleanProperty(true);
    private final ObjectProperty<CycleWaits.Shown> number = new SimpleObjectProperty<>(CycleWaits.Shown.WAIT);
    private final ObservableList<String> pageNames = FXCollections.observableArrayList();
    private List<List<Pickup>> pages = List.of(List.of());
    private List<Heading> headings = List.of();
    private Optional<CycleWaits> waits = Optional.empty();
    private Optional<TimedWaits> timed = Optional.empty();
    private Runnable listener = () -> {};
    private int page;

    public WaitsViewModel(Workspace workspace) {
        this.workspace = workspace;
        comparing = new LatestJob(workspace);
        number.addListener((shown, before, now) -> listener.run());
        changedOnly.addListener((only, before, now) -> listener.run());
    }

    GridViewModel newGrid() {
        return new GridViewModel(workspace, this);
    }

    ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return workspace.resultsProperty();
    }

    void onChange(Runnable value) {
        listener = value;
    }

    /** Whether cycles that keep the rhythm are left out. A run in which all do is shown whole. */
    BooleanProperty changedOnlyProperty() {
        return changedOnly;
    }

    ObjectProperty<CycleWaits.Shown> numberProperty() {
        return number;
    }

    boolean hasCycles() {
        return waits.isPresent();
    }

    ObservableList<String> pages() {
        return pageNames;
    }

    int page() {
        return page;
    }

    void showPage(int index) {
        if (index >= 0 && index != page) {
            page = index;
            show(waits);
        }
    }

    /** Takes up the latest results. */
    void update() {

        Optional<Plan> plan =
                workspace.results().map(Results::chosen).filter(it -> it.run().isPresent());
        comparing.start(reports -> {
            Optional<TimedWaits> inTime =
                    plan.filter(it -> it.method() == Method.FREE_ORDER).map(TimedWaits::of);
            Optional<CycleWaits> inCycles = plan.filter(it -> inTime.isEmpty()).map(CycleWaits::of);
            reports.execute(() -> {
                timed = inTime;
                show(inCycles);
            });
        });
    }

    String summary() {
        if (timed.isPresent()) {
            return "Each time that a robot stands still, in time order. Click a row to trace its wafer.";
        }
        return waits.map(it -> it.changed().isEmpty()
                        ? "In seconds. Every cycle keeps the steady rhythm."
                        : "In seconds. " + Phrases.count(it.changed().size(), "cycle")
                                + " changed (bold). Grey: no wafer.")
                .orElse("");
    }

    @Override
    public List<Heading> headings() {
        return timed.isPresent() ? TimedWaits.HEADINGS : headings;
    }

    @Override
    public int rowCount() {
        return waits.map(
                        it -> 1 + (filtered() ? it.changed().size() : it.table().cycleCount()))
                .orElse(timed.map(it -> it.acts().size()).orElse(0));
    }

    @Override
    public Entry entry(int row, int column) {
        if (timed.isPresent()) {
            return timed.get().entry(row, column);
        }
        CycleWaits shown = waits.orElseThrow();
        if (column == 0) {
            return Entry.result(row == 0 ? "steady" : String.valueOf(cycle(row)), Entry.Tone.PLAIN);
        } else if (column == 1) {
            return Entry.result(row == 0 ? "" : Phrases.number(shown.table().cycleStart(cycle(row))), Entry.Tone.QUIET);
        }
        Pickup pickup = pages.get(page).get(column - LEADING);
        return row == 0 ? CycleWaits.steady(pickup, number.get()) : shown.entry(cycle(row), pickup, number.get());
    }

    @Override
    public Selection selection(int row, int column) {
        if (timed.isPresent()) {
            return timed.get().selection(row);
        }
        List<Place> robot = column < LEADING
                ? List.of()
                : List.of(
                        new Place.OfRobot(pages.get(page).get(column - LEADING).cluster()));
        return new Selection.OfFinding("wait", robot, row == 0 ? OptionalInt.empty() : OptionalInt.of(cycle(row)));
    }

    @Override
    public boolean marked(int row) {
        if (timed.isPresent()) {
            return workspace.selection() instanceof Selection.OfWafer it
                    && it.wafer() == timed.get().wafer(row);
        }
        return row > 0
                && workspace.selection() instanceof Selection.OfFinding it
                && it.cycle().equals(OptionalInt.of(cycle(row)));
    }

    private boolean filtered() {
        return changedOnly.get() && !waits.orElseThrow().changed().isEmpty();
    }

    private int cycle(int row) {
        return filtered() ? waits.orElseThrow().changed().get(row - 1) : row - 1;
    }

    private void show(Optional<CycleWaits> found) {
        waits = found;
        found.ifPresent(this::paginate);
        listener.run();
    }

    private void paginate(CycleWaits shown) {
        Tool tool = shown.tool();
        pages = new ArrayList<>();
        int cluster = 0;
        for (Pickup pickup : shown.pickups()) {
            if (pickup.cluster() != cluster) {
                cluster = pickup.cluster();
                if (pages.isEmpty()
                        || pages.get(pages.size() - 1).size()
                                        + tool.cluster(cluster).stepCount()
                                >= MOST_COLUMNS) {
                    pages.add(new ArrayList<>());
                }
            }
            pages.get(pages.size() - 1).add(pickup);
        }
        page = Math.min(page, pages.size() - 1);
        List<Heading> all = new ArrayList<>(List.of(Heading.number("Cycle"), Heading.number("Starts (s)")));
        for (Pickup pickup : pages.get(page)) {
            all.add(new Heading("Robot " + pickup.cluster(), source(tool, pickup), true));
        }
        headings = all;
        List<String> names = pages.stream().map(WaitsViewModel::name).toList();
        if (!names.equals(pageNames)) {
            pageNames.setAll(names);
        }
    }

    private static String name(List<Pickup> page) {
        int first = page.get(0).cluster();
        int last = page.get(page.size() - 1).cluster();
        return first == last ? "Robot " + first : "Robots " + first + "–" + last;
    }

    /** The module that is unloaded after the wait. */
    private static String source(Tool tool, Pickup pickup) {
        if (pickup.source() instanceof Place.OfStep step) {
            return tool.step(step).name().isBlank() ? "S" + step.step() : tool.nameOf(step);
        }
        if (pickup.source() instanceof Station.Buffer at
                && !tool.buffer(at.cluster()).name().isBlank()) {
            return tool.nameOf(at);
        }
        return pickup.source() instanceof Station.LoadLock && tool.hasLoadLocks()
                ? "Port"
                : ((Station) pickup.source()).id();
    }
}
