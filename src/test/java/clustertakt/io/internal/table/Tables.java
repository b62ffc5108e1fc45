package clustertakt.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.io.BadInputException;
import clustertakt.io.Inputs;
import clustertakt.io.Opened;
import clustertakt.model.ProcessStep;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.List;

/** One small recipe, and ways to read variants of it. In a table's text, | stands for a line break. */
public final class Tables {
    public static final Tool TOOL = Tools.line(Tools.cluster(
                    2,
                    3,
                    Tools.step(2, 120, ProcessStep.NO_LIMIT).withName("Degas"),
                    Tools.step(3, 270, ProcessStep.NO_LIMIT).withName("Etch"),
                    Tools.step(1, 60, ProcessStep.NO_LIMIT).withName("Cool"))
            .withName("Main"));

    static final String HEADER = "Cluster,Step,Chambers,Process,Residency (s),Load (s),Move (s)|";
    static final String SECONDS = "Main,Degas,2,120,,2,3|,Etch,3,270,,,|,Cool,1,60,,,|";
    static final String MINUTES = "Main,Degas,2,2,,2,3|,Etch,3,4.5,,,|,Cool,1,1,,,|";

    private Tables() {}

    static Opened open(String text) throws BadInputException {
        return Inputs.open("t.csv", Inputs.utf8(text.replace('|', '\n')));
    }

    static String refusal(String text) {
        return Inputs.refusal("t.csv", Inputs.utf8(text.replace('|', '\n')));
    }

    /** Asserts that the text gives the recipe, and returns its notes. */
    static String notesOnTheRecipe(String text) throws BadInputException {
        Opened opened = open(text);
        assertThat(opened.document().tool()).isEqualTo(TOOL);
        return String.join(" ", opened.notes());
    }

    static List<String> stepNames(Opened opened) {
        return opened.document().tool().clusters().stream()
                .flatMap(cluster -> cluster.steps().stream())
                .map(Step::name)
                .toList();
    }
}
