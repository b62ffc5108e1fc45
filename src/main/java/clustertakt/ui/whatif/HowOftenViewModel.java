package clustertakt.ui.whatif;

import clustertakt.analysis.internal.whatif.CleaningStudy;
import clustertakt.analysis.internal.whatif.PeriodCurve;
import clustertakt.analysis.internal.whatif.Questions;
import clustertakt.analysis.internal.whatif.Trials;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.sweep.internal.StudyChart;
import clustertakt.model.Document;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Asks how often to clean a step, answers in the background while that is shown, and applies a period. */
final class HowOftenViewModel {
    private final Workspace workspace;
    private final LatestJob job;
    private final Trials trials = new Trials();
    private final ReadOnlyObjectWrapper<WhatIf.Question> question;
    private final ReadOnlyObjectWrapper<CleaningStudy> study;
    /** The study that the current tool and question call for, as it begins. */
    private CleaningStudy wanted;

    private Optional<Place.OfStep> lastSelected = Optional.empty();
    private boolean shown;

    HowOftenViewModel(Workspace workspace) {
        this.workspace = workspace;
        job = new LatestJob(workspace);
        question = new ReadOnlyObjectWrapper<>(Questions.usual(workspace.tool()));
        wanted = CleaningStudy.begun(workspace.tool(), question.get());
        study = new ReadOnlyObjectWrapper<>(wanted);
        workspace.documentProperty().addListener((document, before, now) -> follow());
        workspace.selectionProperty().addListener((selection, before, now) -> follow());
        workspace.onOpen(() -> {
            lastSelected = Optional.empty();
            follow();
        });
        follow();
    }

    ReadOnlyObjectProperty<WhatIf.Question> questionProperty() {
        return question.getReadOnlyProperty();
    }

    WhatIf.Question question() {
        return question.get();
    }

    ReadOnlyObjectProperty<CleaningStudy> studyProperty() {
        return study.getReadOnlyProperty();
    }

    CleaningStudy study() {
        return study.get();
    }

    ReadOnlyObjectProperty<Document> documentProperty() {
        return workspace.documentProperty();
    }

    ReadOnlyBooleanProperty runningProperty() {
        return job.runningProperty();
    }

    ReadOnlyObjectProperty<Palette> paletteProperty() {
        return workspace.paletteProperty();
    }

    /** Whether the study is still that of an older tool or question. */
    boolean isStale() {
        return !study().tool().equals(wanted.tool()) || !study().question().equals(wanted.question());
    }

    /** On a day of lots the curve can take minutes to appear, so this counts the plans that lead to it. */
    String underWay() {
        int planned = isStale() ? 0 : study().curve().points().size();
        return planned == 0 ? "Planning…" : Phrases.count(planned, "period") + " tried…";
    }

    void setShown(boolean value) {
        shown = value;
        if (!value) {
            cancel();
        } else if (isStale() || study().progress() < 1) {
            start();
        }
    }

    /** Until the user has chosen a question, it is about the step that was selected last. */
    private void follow() {
        Tool tool = workspace.tool();
        lastSelected = SelectedStep.of(workspace).or(() -> lastSelected).filter(tool::has);
        WhatIf.Question asked = Questions.chosen(workspace.document())
                .or(() -> lastSelected.map(step -> Questions.about(tool, step)))
                .orElseGet(() -> Questions.usual(tool));
        CleaningStudy next = CleaningStudy.begun(tool, asked);
        if (!next.equals(wanted)) {
            job.cancel();
            wanted = next;
            if (!asked.step().equals(study().question().step())) {
                study.set(next);
            }
            question.set(asked);
            if (shown) {
                start();
            }
        }
    }

    void start() {
        CleaningStudy begun = wanted;
        job.start(reports -> {
            Consumer<CleaningStudy> report = stage -> reports.execute(() -> {
                if (isStale() || stage.progress() >= study().progress()) {
                    study.set(stage);
                }
            });
            report.accept(CleaningStudy.of(begun.tool(), begun.question(), trials, report));
        });
    }

    void cancel() {
        job.cancel();
    }

    void chooseStep(Place.OfStep step) {
        double duration = step.equals(question().step())
                ? question().duration()
                : Questions.about(workspace.tool(), step).duration();
        ask(question().withStep(step).withDuration(duration));
    }

    /** Returns why the text is refused, or an empty text. */
    String type(QuestionField field, String text) {
        try {
            if (!text.strip().equals(field.text(question()))) {
                ask(field.typed(question(), text.strip()));
            }
            return "";
        } catch (IllegalArgumentException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** Whether a report of the saved document would answer this question. */
    boolean isReported() {
        return Questions.reported(workspace.document()).equals(Optional.of(question()));
    }

    void keep() {
        ask(question());
    }

    /** A question that goes without saying is not stored, so that it takes no file to a newer format. */
    private void ask(WhatIf.Question asked) {
        Optional<WhatIf.Question> stored = Optional.of(asked)
                .filter(it -> !Questions.implied(workspace.tool()).equals(Optional.of(it)));
        if (stored.isEmpty()
                && SelectedStep.of(workspace)
                        .filter(step -> !step.equals(asked.step()))
                        .isPresent()) {
            workspace.select(Selection.none());
        }
        lastSelected = Optional.empty();
        workspace.editDocument(
                "Ask how often to clean",
                document -> document.withWhatIf(document.whatIf().withHowOften(stored)));
        follow();
    }

    /** The period that meets the target, unless the tool has it already. */
    OptionalInt periodForTarget() {
        return study().onTarget().stream()
                .mapToInt(PeriodCurve.Point::period)
                .filter(period -> !isStale() && !(study().isCurrent() && study().period() == period))
                .findFirst();
    }

    void applyTarget() {
        periodForTarget().ifPresent(this::apply);
    }

    void apply(int period) {
        // Another rule may be the costliest afterwards, and the page must not turn to that.
        lastSelected = Optional.of(question().step());
        Tool changed = wanted.applied(period);
        boolean switches = changed.method() != workspace.tool().method();
        workspace.edit("Clean " + wanted.stepName() + " every " + Phrases.count(period, "wafer"), tool -> changed);
        if (switches) {
            workspace.tell("The closed form plans no periodic cleaning, so the method is now fixed order.");
        }
    }

    /** Empty while none of the current study is planned. */
    Optional<Picture> picture() {
        return isStale() || study().shown().isEmpty()
                ? Optional.empty()
                : Optional.of(new StudyChart(study()).titled(paletteProperty().get()));
    }
}
