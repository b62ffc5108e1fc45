package clustertakt.io.internal.table;

import clustertakt.io.internal.table.Corrections.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Which rows are read, and why the others are not. The user's word on a row outranks every rule. */
final class RowUses {
    private static final String STRUCK = "Struck out";
    private static final String BY_USER = "Left out";

    private final Header header;
    private final Corrections corrections;
    private final Consumer<String> notes;
    private final Map<Integer, String> reasons = new HashMap<>();
    private final Set<Integer> buffers = new HashSet<>();

    RowUses(Header header, Corrections corrections, Consumer<String> notes) {
        this.header = header;
        this.corrections = corrections;
        this.notes = notes;
        corrections.roles().forEach((number, role) -> {
            if (role == Role.LEFT_OUT) {
                reasons.put(number, BY_USER);
            }
        });
        header.above().forEach(row -> reasons.put(row.number(), "Above header"));
        List<Grid.Row> figures = header.above().stream()
                .filter(row -> row.cell(header.index(Column.PROCESS)).startsWithDigit()
                        && row.cell(header.index(Column.CHAMBERS)).startsWithDigit())
                .toList();
        if (!figures.isEmpty() && corrections.header().isEmpty()) {
            notes.accept(header.grid().names(figures) + " left out: only what follows the header is read.");
        }
    }

    Optional<Role> chosen(Grid.Row row) {
        return Optional.ofNullable(corrections.roles().get(row.number()));
    }

    Role role(Grid.Row row) {
        if (row.number() == header.row().number()) {
            return Role.HEADER;
        } else if (reasons.containsKey(row.number())) {
            return Role.LEFT_OUT;
        }
        return buffers.contains(row.number()) ? Role.BUFFER : Role.STEP;
    }

    String reason(Grid.Row row) {
        return role(row) == Role.LEFT_OUT ? reasons.getOrDefault(row.number(), "") : "";
    }

    /** Leaves out those that the user has not spoken of. The note goes on from "Row 5 left out: ". */
    void leaveOut(List<Grid.Row> rows, String reason, String note) {
        List<Grid.Row> open = rows.stream().filter(row -> chosen(row).isEmpty()).toList();
        open.forEach(row -> reasons.put(row.number(), reason));
        if (!open.isEmpty() && !note.isEmpty()) {
            notes.accept(header.grid().names(open) + " left out: " + note);
        }
    }

    /** Notes a doubt about a row that is read, unless the user has settled it. The note goes on from "Row 5 ". */
    void doubt(TableRow row, String note) {
        if (row.chosen().isEmpty()) {
            notes.accept(header.grid().names(List.of(row.row())) + " " + note);
        }
    }

    /** A row is struck out where its process time is, and its name or its chambers too; or its name where that is all. */
    void leaveOutStruck(List<TableRow> rows) {
        leaveOut(
                rows.stream()
                        .filter(row -> row.has(Column.PROCESS)
                                ? isStruck(row, Column.PROCESS)
                                        && (isStruck(row, Column.STEP) || isStruck(row, Column.CHAMBERS))
                                : isStruck(row, Column.STEP))
                        .map(TableRow::row)
                        .toList(),
                STRUCK,
                "struck out in the sheet.");
    }

    private static boolean isStruck(TableRow row, Column column) {
        return row.cell(column).is(Cell.Mark.STRUCK);
    }

    /** Leaves out the rows that give no value: notes between the steps, and signatures below them. */
    void leaveOutRemarks(List<TableRow> all) {
        List<TableRow> rows = kept(all);
        Map<String, TableRow> firstOfCluster = new HashMap<>();
        rows.forEach(row -> firstOfCluster.putIfAbsent(row.key(Column.CLUSTER), row));
        int end = rows.size();
        while (end > 0 && rows.get(end - 1).chosen().isEmpty() && isFooter(rows.get(end - 1), firstOfCluster)) {
            end--;
        }
        List<Grid.Row> remarks = new ArrayList<>();
        for (int at = 0; at < rows.size(); at++) {
            TableRow row = rows.get(at);
            if (header.columns().stream().noneMatch(row::has) || (at >= end && !row.hasSetting())) {
                remarks.add(row.row());
            } else if (row.isBuffer()) {
                buffers.add(row.row().number());
            }
        }
        leaveOut(remarks, "Remark", "no step stands there.");
    }

    /** Whether the last row has no step, or is one such as "Approved by | J. Doe": words that name no cluster above. */
    private static boolean isFooter(TableRow last, Map<String, TableRow> firstOfCluster) {
        String label = last.key(Column.CLUSTER);
        return !last.hasRecipe()
                || (!label.isEmpty()
                        && ClusterRows.number(label).isEmpty()
                        && !last.isBuffer()
                        && Arrays.stream(Column.values())
                                .noneMatch(column -> column.kind() != Column.Kind.TEXT && last.has(column))
                        && last.equals(firstOfCluster.get(label)));
    }

    List<TableRow> kept(List<TableRow> rows) {
        return rows.stream().filter(row -> role(row.row()) != Role.LEFT_OUT).toList();
    }

    /** A step that is left out may be the one whose row names the cluster and gives its robot. That much of it stays. */
    List<TableRow> keptWithTheirClusters(List<TableRow> rows) {
        Deque<TableRow> kept = new ArrayDeque<>();
        for (int at = rows.size() - 1; at >= 0; at--) {
            TableRow row = rows.get(at);
            String reason = reason(row.row());
            if (reason.isEmpty()) {
                kept.addFirst(row);
            } else if ((reason.equals(STRUCK) || reason.equals(BY_USER))
                    && row.has(Column.CLUSTER)
                    && (row.has(Column.LOAD) || (row.has(Column.STEP) && row.has(Column.PROCESS)) || row.isBuffer())
                    && !Header.isHeader(row.row())
                    && !kept.isEmpty()
                    && (!kept.getFirst().has(Column.CLUSTER)
                            || kept.getFirst().key(Column.CLUSTER).equals(row.key(Column.CLUSTER)))) {
                kept.addFirst(row.withoutItsStep());
            }
        }
        return List.copyOf(kept);
    }
}
