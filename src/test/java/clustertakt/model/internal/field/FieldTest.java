package clustertakt.model.internal.field;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.analysis.Axis;
import clustertakt.analysis.Parameter;
import clustertakt.io.internal.toolfile.ToolReader;
import clustertakt.io.internal.toolfile.ToolWriter;
import clustertakt.model.Cluster;
import clustertakt.model.Document;
import clustertakt.model.Lot;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Robot;
import clustertakt.model.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FieldTest {
    private static Tool everyField() throws Exception {
        return ToolReader.read(Files.readString(Path.of("src/test/resources/files/format-3.json")))
                .tool();
    }

    @ParameterizedTest
    @EnumSource(Field.class)
    void eachFieldHoldsBothEndsOfItsSpanAndSurvivesAFile(Field field) throws Exception {
        Tool tool = field == Field.WAFERS ? everyField().withLots(List.of()) : everyField();
        List<Site> sites = field.owner().sites().apply(tool).stream()
                .filter(at -> field.applies(tool, at))
                .toList();

        assertThat(sites).isNotEmpty();
        for (Site at : sites) {
            for (double end : List.of(Span.least(field, tool, at), Span.greatest(field, tool, at))) {
                Tool changed = field.set(tool, at, OptionalDouble.of(end));
                assertThat(field.value(changed, at)).as(field.id(at)).isEqualTo(end);
                assertThat(ToolReader.read(ToolWriter.write(new Document(changed)))
                                .tool())
                        .isEqualTo(changed);
            }
        }
    }

    @Test
    void aSpanKeepsToWhatTheRecipesNeed() {
        Place.OfStep at = new Place.OfStep(1, 1);
        Recipe.Stop stop = new Recipe.Stop(at).withSpread(OptionalDouble.of(12)).withChambers(List.of(3));
        Tool tool = new Tool(
                        "",
                        Method.FREE_ORDER,
                        5,
                        List.of(new Cluster("", new Robot(1, 1), List.of(new ProcessStep(4, 60, 9)))),
                        List.of())
                .withWork(List.of(new Recipe("A", List.of(stop))), List.of(new Lot(25), new Lot(25)));

        assertThat(Span.least(Field.PROCESS, tool, Site.of(at))).isEqualTo(12.1);
        assertThat(Span.least(Field.CHAMBERS, tool, Site.of(at))).isEqualTo(3);
        assertThat(Span.greatest(Field.DOWN, tool, Site.of(at))).isEqualTo(1);
        assertThat(Span.greatest(Field.LOT_WAFERS, tool, Site.of(1))).isEqualTo(9_975);
    }

    @Test
    void whatIfCanVaryEveryInputOfADayOfLots() throws Exception {
        Tool tool = everyField();

        assertThat(Parameter.possible(tool)).extracting(Parameter::kind).contains(Parameter.Kind.values());
        assertThat(Parameter.possible(tool))
                .extracting(Parameter::id)
                .doesNotHaveDuplicates()
                .contains("lot2.wafers", "recipe1.stop2.process", "C2.S1.down", "C2.S1.cleanBeforeLot");
        assertThat(Parameter.possible(tool))
                .allSatisfy(it -> assertThat(Axis.around(it, tool).values()).isNotEmpty());
    }
}
