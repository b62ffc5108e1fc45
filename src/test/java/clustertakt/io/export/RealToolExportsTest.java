package clustertakt.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.engine.Cases;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealToolExportsTest {
    private static final Results NAURA =
            Results.of(Cases.tool(Cases.json("naura-c.json")).withWafers(20));

    @TempDir
    Path folder;

    private String text(Subject subject, Format format) throws IOException {
        return new Exported(NAURA, List.of(), folder).text(subject, format);
    }

    @Test
    void theTablesTellArmsAndDirections() throws IOException {
        assertThat(text(Subject.SCHEDULE, Format.CSV).lines().skip(1).map(line -> line.split(",", -1)[10]))
                .containsOnly("1", "2");
        assertThat(text(Subject.SOJOURNS, Format.CSV)
                        .lines()
                        .filter(line -> line.startsWith("1,B2,"))
                        .map(line -> line.split(",", -1)))
                .extracting(cells -> cells[6] + " " + cells[11])
                .containsExactly(" out", "40 back");
    }

    @Test
    void theWorkbookListsEachOrderAndEveryPumpAndVent() {
        List<Table> tables = Tables.all(NAURA);
        assertThat(tables).extracting(Table::name).endsWith("Robot order", "Load locks", "Operations");
        List<?> first = tables.get(tables.size() - 2).row().apply(0);
        assertThat(first.get(1)).isEqualTo("pumping");
        assertThat((Double) first.get(3) - (Double) first.get(2)).isCloseTo(15, within(1e-6));
    }

    @Test
    void aSpreadLeavesTheProcessAndLimitColumnsTheirMeaning() throws IOException {
        Tool tool = Tools.line(Tools.cluster(3, 2, Tools.step(1, 100, 30).withSpread(5)));
        assertThat(new Exported(tool, folder).text(Subject.SOJOURNS, Format.CSV).lines())
                .element(1)
                .isEqualTo("1,C1.S1.1,C1.S1,8,113,105,100,5,30,20,5,");
    }

    @Test
    void theTraceHasAThreadForEachArmSlotAndPressure() throws IOException {
        assertThat(text(Subject.TRACE, Format.JSON))
                .contains(
                        "Robot 2, arm 2",
                        "Load locks (B1.2), back",
                        "Load locks (B1.2), pressure",
                        "Pumping",
                        "Load C3.S1.1 (swap)");
    }

    @Test
    void theReportListsTheEquipmentAndNoneOfThePapersConditions() throws IOException {
        assertThat(text(Subject.REPORT, Format.HTML))
                .contains(
                        "2 modules of 2 slots; pump 15 s, vent 20 s; on the way back stays 20 s",
                        "2 arms",
                        "swap at Process 3")
                .doesNotContain("Conditions of the closed form");
    }

    @Test
    void theOperationsAreEveryPickPlacePumpVentAndCleaningInTimeOrder() {
        RunIndex index = Results.of(RealTools.sample("two-armed-etcher").withMethod(Method.OPTIMAL))
                .index()
                .orElseThrow();
        Table table = OperationTables.inTimeOrder(index);
        List<List<?>> rows =
                IntStream.range(0, table.rowCount()).mapToObj(table.row()).toList();
        Map<Object, Long> counts =
                rows.stream().collect(Collectors.groupingBy(row -> row.get(2), Collectors.counting()));
        long transfers = index.run().timeline().transfers().size();

        assertThat(rows.stream().map(row -> (Double) row.get(0)).toList()).isSorted();
        assertThat(counts)
                .containsEntry("pick", transfers)
                .containsEntry("place", transfers)
                .containsEntry("clean", 1L);
        assertThat(counts.get("pump") + counts.get("vent"))
                .isEqualTo(OperationTables.locks(index).rowCount());
        assertThat(rows)
                .filteredOn(row -> row.get(2).equals("pump"))
                .allMatch(row -> row.get(4).toString().matches("Load locks [12]"));
    }
}
