package clustertakt.ui.whatif;

import clustertakt.analysis.internal.whatif.CleaningStudy;
import clustertakt.analysis.internal.whatif.StudyWords;
import clustertakt.ui.fields.Parts;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The answer in sentences, above its chart. It is pale while it is that to an older tool or question. */
final class HowOftenView extends VBox {
    HowOftenView(HowOftenViewModel model, ContextMenu menu) {
        Label answer = Parts.paragraph("", "answer");
        answer.setId("how-often-answer");
        Label details = Parts.paragraph("");
        details.setId("how-often-details");
        VBox sentences = new VBox(2, answer, details);
        sentences.getStyleClass().add("sentences");
        sentences.setMinHeight(USE_PREF_SIZE);
        StudyCanvas canvas = new StudyCanvas(model, menu);
        setVgrow(canvas, Priority.ALWAYS);
        setMinSize(0, 0);
        getChildren().addAll(sentences, canvas);
        Runnable update = () -> {
            CleaningStudy study = model.study();
            answer.setText(StudyWords.answer(study));
            details.setText(Parts.unbroken((StudyWords.target(study) + " " + StudyWords.onSignal(study)).strip()));
            Parts.show(details, !details.getText().isEmpty());
            setOpacity(model.isStale() ? 0.45 : 1);
        };
        Parts.whileShown(this, update, model.studyProperty(), model.runningProperty(), model.questionProperty());
    }
}
