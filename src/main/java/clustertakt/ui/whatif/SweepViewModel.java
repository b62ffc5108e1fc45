package clustertakt.ui.whatif;

import clustertakt.analysis.Axis;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Parameter;
import clustertakt.analysis.Results;
import clustertakt.analysis.Sweep;
import clustertakt.analysis.internal.whatif.Questions;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.sweep.SweepChart;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.io.TimeText;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;

/** Chooses a sweep, plans it in the background while it is shown, and applies its points. Axes that the user chooses go into the document. */
final class SweepViewModel {
    private final Workspace workspace;
    private final LatestJob job;
    private final ObjectProperty<Metric> metric = new SimpleObjectProperty<>(Metric.LOST_TIME);
    private final ReadOnlyObjectWrapper<Sweep> sweep;
    private final ReadOnlyObjectWrapper<SweepPoints.Count> count =
            new ReadOnlyObjectWrapper<>(new SweepPoints.Count(0, 0));
    private final ReadOnlyBooleanWrapper kept = new ReadOnlyBooleanWrapper();
    private SweepPoints points;
    private Optional<Parameter> subject = Optional.empty();
    private boolean fresh = true;
    private boolean shown;

    SweepViewModel(Workspace workspace) {
        this.workspace = workspace;
        job = new LatestJob(workspace);
        sweep = new ReadOnlyObjectWrapper<>(Sweep.of(workspace.tool(), List.of()));
        points = new SweepPoints(sweep());
        workspace.documentProperty().addListener((document, before, now) -> follow());
        workspace.selectionProperty().addListener((selection, before, now) -> follow());
        workspace.resultsProperty().addListener((results, before, now) -> {
            if (fresh) {
                follow();
            }
        });
        workspace.onOpen(() -> {
            fresh = true;
            follow();
        });
        metric.addListener((figure, before, now) -> {
            if (kept.get() && !Questions.metric(workspace.document()).equals(Optional.of(now))) {
                store(Optional.of(axes()));
            }
        });
    }

    ReadOnlyObjectProperty<Sweep> sweepProperty() {
        return sweep.getReadOnlyProperty();
    }

    Sweep sweep() {
        return sweep.get();
    }

    WhatIf.Axes axes() {
        return Questions.axes(sweep(), metric.get());
    }

    ObjectProperty<Metric> metricProperty() {
        return metric;
    }

    ReadOnlyObjectProperty<SweepPoints.Count> countProperty() {
        return count.getReadOnlyProperty();
    }

    /** Whether the axes are the document's. Otherwise they follow the selection. */
    ReadOnlyBooleanProperty keptProperty() {
        return kept.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty runningProperty() {
        return job.runningProperty();
    }

    SweepChart chart() {
        return new SweepChart(sweep(), points.known(), metric.get());
    }

    void setShown(boolean value) {
        shown = value;
        if (value) {
            follow();
            if (!job.runningProperty().get() && count.get().complete() < sweep().size()) {
                start();
            }
        } else {
            job.cancel();
        }
    }

    /** Shows the chosen axes. With none, turns to a newly selected cleaning or rule, and else keeps the axes while the tool has them. */
    private void follow() {
        if (!shown) {
            return;
        }
        Tool tool = workspace.tool();
        Optional<Sweep> chosen = Questions.sweep(workspace.document());
        kept.set(chosen.isPresent());
        if (chosen.isPresent()) {
            fresh = true;
            show(chosen.get());
            Questions.metric(workspace.document()).ifPresent(metric::set);
            return;
        }
        Optional<Sweep> selected = ofSelection(tool);
        Optional<Parameter> before = subject;
        subject = selected.map(it -> it.across().parameter());
        List<Parameter> all = Parameter.possible(tool);
        boolean fits = all.contains(sweep().across().parameter())
                && sweep().up().map(it -> all.contains(it.parameter())).orElse(true);
        if (fresh || !fits || (subject.isPresent() && !subject.equals(before))) {
            // The first choice is made again when the plan arrives, which may name a step in conflict.
            Optional<Plan> plan =
                    workspace.results().filter(it -> it.tool().equals(tool)).map(Results::chosen);
            fresh = plan.isEmpty() && selected.isEmpty();
            Sweep next = selected.orElseGet(() -> Sweep.of(
                    tool,
                    plan.filter(it -> it.run().isEmpty())
                            .flatMap(Plan::problem)
                            .map(Problem::places)
                            .orElse(List.of())));
            metric.set(next.usualMetric());
            show(next);
        } else {
            show(new Sweep(tool, sweep().across(), sweep().up()));
        }
    }

    private Optional<Sweep> ofSelection(Tool tool) {
        if (workspace.selection() instanceof Selection.OfCleaning cleaning && cleaning.fits(tool)) {
            return Optional.of(Sweep.ofCleaning(tool, cleaning.index()));
        }
        return SelectedStep.of(workspace)
                .filter(step -> tool.step(step).cleanEvery().isPresent())
                .map(step -> Sweep.ofStep(tool, step));
    }

    private void show(Sweep next) {
        boolean same = SweepPoints.same(next, sweep());
        if (!same) {
            job.cancel();
            points = new SweepPoints(next);
        }
        sweep.set(next);
        if (!same) {
            start();
        }
    }

    /** Plans the points that are still missing. */
    void start() {
        Sweep started = sweep();
        SweepPoints own = points;
        Runnable report = () -> count.set(own.count(started));
        report.run();
        job.start(reports -> own.complete(started, () -> reports.execute(report)));
    }

    void cancel() {
        job.cancel();
    }

    /** Choosing the other axis's input swaps the two. */
    void chooseAcross(Parameter parameter) {
        Sweep old = sweep();
        boolean swap =
                old.up().filter(axis -> axis.parameter().equals(parameter)).isPresent();
        choose(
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
            choose(new Sweep(old.tool(), old.across(), parameter.map(it -> Axis.around(it, old.tool()))));
        }
    }

    /** Returns why the range is refused, or an empty text. */
    String setRange(Axis axis, String from, String to) {
        Sweep old = sweep();
        try {
            Axis next = Axis.between(axis.parameter(), old.tool(), number(axis, from), number(axis, to));
            boolean across = axis.parameter().equals(old.across().parameter());
            choose(new Sweep(old.tool(), across ? next : old.across(), across ? old.up() : Optional.of(next)));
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

    private void choose(Sweep next) {
        store(Optional.of(
                Questions.axes(next, metric.get() == sweep().usualMetric() ? next.usualMetric() : metric.get())));
    }

    /** Keeps the axes as they are, or lets them follow the selection again. */
    void toggleKept() {
        store(kept.get() ? Optional.empty() : Optional.of(axes()));
    }

    private void store(Optional<WhatIf.Axes> axes) {
        workspace.editDocument(
                axes.isPresent() ? "Choose what-if axes" : "Reset what-if axes",
                document -> document.withWhatIf(document.whatIf().withSweep(axes)));
    }

    void apply(int point) {
        Sweep shownSweep = sweep();
        shownSweep
                .refusal(point)
                .ifPresentOrElse(
                        workspace::tell, () -> workspace.edit("Apply what-if point", tool -> shownSweep.toolAt(point)));
    }

    ReadOnlyObjectProperty<Palette> paletteProperty() {
        return workspace.paletteProperty();
    }

    /** The chart for export; empty while none of it is planned. */
    Optional<Picture> picture() {
        return count.get().planned() == 0
                ? Optional.empty()
                : Optional.of(chart().picture(paletteProperty().get()));
    }
}
