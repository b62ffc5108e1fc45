package clustertakt.ui.whatif;

import clustertakt.analysis.Axis;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Parameter;
import clustertakt.analysis.Sweep;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.sweep.SweepChart;
import clustertakt.io.TimeText;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Chooses a sweep, plans it in the background while it is shown, and applies its points. */
public final class SweepViewModel {
    private static final long REPAINT_NANOS = TimeUnit.MILLISECONDS.toNanos(120);

    private final Workspace workspace;
    private final LatestJob job;
    private final ObjectProperty<Metric> metric = new SimpleObjectProperty<>(Metric.LOST_TIME);
    private final ReadOnlyObjectWrapper<Sweep> sweep;
    private final ReadOnlyIntegerWrapper planned = new ReadOnlyIntegerWrapper();
    private AtomicReferenceArray<Sweep.@Nullable Point> points;
    private Optional<Parameter> subject = Optional.empty();
    private boolean fresh = true;
    private boolean shown;

    public SweepViewModel(Workspace workspace) {
        this.workspace = workspace;
        job = new LatestJob(workspace);
        sweep = new ReadOnlyObjectWrapper<>(Sweep.of(workspace.tool()));
        points = new AtomicReferenceArray<>(sweep().size());
        workspace.documentProperty().addListener((document, before, now) -> follow());
        workspace.selectionProperty().addListener((selection, before, now) -> follow());
        workspace.onOpen(() -> {
            fresh = true;
            follow();
        });
    }

    ReadOnlyObjectProperty<Sweep> sweepProperty() {
        return sweep.getReadOnlyProperty();
    }

    Sweep sweep() {
        return sweep.get();
    }

    ObjectProperty<Metric> metricProperty() {
        return metric;
    }

    ReadOnlyIntegerProperty plannedProperty() {
        return planned.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty runningProperty() {
        return job.runningProperty();
    }

    SweepChart chart() {
        List<Optional<Sweep.Point>> known = IntStream.range(0, points.length())
                .mapToObj(index -> Optional.ofNullable(points.get(index)))
                .toList();
        return new SweepChart(sweep(), known, metric.get());
    }

    void setShown(boolean value) {
        shown = value;
        if (value) {
            follow();
            if (!job.runningProperty().get() && planned.get() < sweep().size()) {
                start();
            }
        } else {
            job.cancel();
        }
    }

    /** Turns to a newly selected cleaning or rule, and otherwise keeps the axes while the tool has them. */
    private void follow() {
        if (!shown) {
            return;
        }
        Tool tool = workspace.tool();
        Optional<Sweep> selected = ofSelection(tool);
        Optional<Parameter> before = subject;
        subject = selected.map(it -> it.across().parameter());
        List<Parameter> all = Parameter.all(tool);
        boolean fits = all.contains(sweep().across().parameter())
                && sweep().up().map(it -> all.contains(it.parameter())).orElse(true);
        if (fresh || !fits || (subject.isPresent() && !subject.equals(before))) {
            fresh = false;
            Sweep next = selected.orElseGet(() -> Sweep.of(tool));
            metric.set(next.across().parameter().cleaning().isPresent() ? Metric.LOST_TIME : Metric.THROUGHPUT);
            show(next);
        } else {
            show(new Sweep(tool, sweep().across(), sweep().up()));
        }
    }

    private Optional<Sweep> ofSelection(Tool tool) {
        Selection selection = workspace.selection();
        if (selection instanceof Selection.OfCleaning cleaning && selection.fits(tool)) {
            return Optional.of(Sweep.ofCleaning(tool, cleaning.index()));
        }
        return selection.placesIn(tool).stream()
                .map(place -> place instanceof Chamber chamber ? chamber.ofStep() : place)
                .filter(place -> selection instanceof Selection.OfPlace && place instanceof Place.OfStep)
                .map(Place.OfStep.class::cast)
                .filter(step -> tool.step(step).cleanEvery().isPresent())
                .map(step -> Sweep.ofStep(tool, step))
                .findAny();
    }

    /** An edit of a swept input, such as a click on the map, only moves the mark. */
    private void show(Sweep next) {
        Sweep old = sweep();
        int last = next.size() - 1;
        boolean same = next.across().equals(old.across())
                && next.up().equals(old.up())
                && samePlans(next.toolAt(last), old.toolAt(last));
        if (!same) {
            job.cancel();
            points = new AtomicReferenceArray<>(next.size());
        }
        sweep.set(next);
        if (!same) {
            start();
        }
    }

    private static boolean samePlans(Tool a, Tool b) {
        return a.equals(b.withMethod(a.method()).withName(a.name()));
    }

    /** Plans the points that are still missing. */
    void start() {
        Sweep started = sweep();
        AtomicReferenceArray<Sweep.@Nullable Point> own = points;
        Runnable report = () -> planned.set((int) IntStream.range(0, own.length())
                .filter(index -> own.get(index) != null)
                .count());
        AtomicLong reportedAt = new AtomicLong(System.nanoTime());
        report.run();
        job.start(reports -> {
            started.run(index -> own.get(index) == null, (point, index) -> {
                own.set(index, point);
                long last = reportedAt.get();
                if (System.nanoTime() - last > REPAINT_NANOS && reportedAt.compareAndSet(last, System.nanoTime())) {
                    reports.execute(report);
                }
            });
            reports.execute(report);
        });
    }

    void cancel() {
        job.cancel();
    }

    /** Choosing the other axis's input swaps the two. */
    void chooseAcross(Parameter parameter) {
        Sweep old = sweep();
        boolean swap =
                old.up().filter(axis -> axis.parameter().equals(parameter)).isPresent();
        show(
                swap
                        ? new Sweep(old.tool(), old.up().orElseThrow(), Optional.of(old.across()))
                        : new Sweep(old.tool(), Axis.around(parameter, old.tool()), old.up()));
    }

    /** No input makes it a curve. */
    void chooseUp(Optional<Parameter> parameter) {
        Sweep old = sweep();
        if (parameter.isPresent() && parameter.get().equals(old.across().parameter())) {
            old.up().ifPresent(up -> chooseAcross(up.parameter()));
        } else {
            show(new Sweep(old.tool(), old.across(), parameter.map(it -> Axis.around(it, old.tool()))));
        }
    }

    /** Returns why the range is refused, or an empty text. */
    String setRange(Axis axis, String from, String to) {
        Sweep old = sweep();
        try {
            Axis next = Axis.between(axis.parameter(), old.tool(), number(axis, from), number(axis, to));
            boolean across = axis.parameter().equals(old.across().parameter());
            show(new Sweep(old.tool(), across ? next : old.across(), across ? old.up() : Optional.of(next)));
            return "";
        } catch (IllegalArgumentException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private static double number(Axis axis, String text) {
        if (axis.parameter().whole() && !text.strip().matches("\\d{1,9}")) {
            throw new IllegalArgumentException("\"" + text.strip() + "\" is not a whole number of "
                    + axis.parameter().unit() + ".");
        }
        return TimeText.parse(text);
    }

    void apply(int point) {
        Tool changed = sweep().toolAt(point);
        workspace.edit("Apply what-if point", tool -> changed);
    }

    ReadOnlyObjectProperty<Palette> paletteProperty() {
        return workspace.paletteProperty();
    }

    /** The chart for export; empty while none of it is planned. */
    Optional<Picture> picture() {
        return plannedProperty().get() == 0
                ? Optional.empty()
                : Optional.of(chart().picture(paletteProperty().get()));
    }
}
