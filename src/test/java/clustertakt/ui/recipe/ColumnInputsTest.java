package clustertakt.ui.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.io.RecipeTable;
import clustertakt.io.internal.table.Column;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.ui.fields.Input;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ColumnInputsTest {
    /** The file's writer is the second opinion on which field a column is. */
    @ParameterizedTest
    @EnumSource(Equipment.class)
    void whatIsTypedInAColumnIsExportedInThatColumnAndCanBeEmptied(Equipment group) throws Exception {
        Tool plain = Tools.example1()
                .withCluster(
                        1, cluster -> cluster.withRobot(cluster.robot().withArms(group == Equipment.ROBOT ? 2 : 1)));
        for (Column column : group.columns()) {
            int row = column.scope() == Column.Scope.BUFFER ? 1 : 0;
            String typed = column == Column.LOT ? "yes" : "2";
            Input input = ColumnInputs.of(column, new Place.OfStep(1, row + 1), plain);
            Tool changed = input.apply(plain, typed);
            RecipeTable table = RecipeTable.of(changed);

            assertThat(table.rows().get(row).get(table.headings().indexOf(column.heading())))
                    .asString()
                    .startsWith(typed);
            assertThat(input.read().apply(changed)).isEqualTo(typed);
            assertThat(input.apply(changed, "")).isEqualTo(column == Column.ARMS ? Tools.example1() : plain);
        }
    }
}
