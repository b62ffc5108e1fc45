package clustertakt.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.model.Document;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HowOftenViewModelTest {
    @Test
    void thePeriodsThatAreTriedBeforeTheCurveAppearsAreCounted() {
        Document document = new Document(Tools.line(Tools.cluster(1, 1, Tools.step(1, 100, 30))));
        HowOftenViewModel model = new HowOftenViewModel(new Workspace(document, Runnable::run, Runnable::run));
        List<String> said = new ArrayList<>(List.of(model.underWay()));
        model.studyProperty().addListener((study, before, now) -> {
            if (now.reach() == 0) {
                said.add(model.underWay());
            }
        });
        model.setShown(true);

        assertThat(said).startsWith("Planning…", "1 period tried…", "2 periods tried…");
    }
}
