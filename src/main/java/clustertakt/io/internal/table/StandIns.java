package clustertakt.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts the value in the place of what stands for it: a ditto mark, or the "NA" that programs write for an empty cell. */
final class StandIns {
    private static final Pattern DITTO =
            Pattern.compile("[\"“”„〃″]|''|[-–—] ?(?:[\"“”„]|//) ?[-–—]|ditto|dito|dto\\.|то же|同上|상동");
    private static final Pattern MISSING = Pattern.compile("n/?a|nan|nat|null|none|<na>|\\\\n");

    private StandIns() {}

    static boolean isDitto(String text) {
        return DITTO.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    static boolean isMissing(String text) {
        return MISSING.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    /** "NA" may be a name. It is none where the table also writes it for numbers, unless it names a step with a time. */
    static List<Grid.Row> resolved(Header header, List<Grid.Row> body) {
        Set<String> empties = header.columns().stream()
                .filter(column -> column.kind() != Column.Kind.TEXT)
                .flatMap(column ->
                        body.stream().map(row -> row.cell(header.index(column)).text()))
                .filter(StandIns::isMissing)
                .collect(Collectors.toSet());
        List<Grid.Row> rows = new ArrayList<>(body);
        for (Column column : header.columns()) {
            int index = header.index(column);
            Cell above = Cell.EMPTY;
            for (int at = 0; at < rows.size(); at++) {
                Grid.Row row = rows.get(at);
                String text = row.cell(index).text();
                boolean name = column == Column.STEP
                        ? row.cell(header.index(Column.PROCESS)).startsWithDigit()
                        : column == Column.CLUSTER && at == 0;
                if (empties.contains(text) && !name) {
                    rows.set(at, row.with(index, Cell.EMPTY));
                } else if (isDitto(text) && !above.isEmpty() && !column.isName()) {
                    rows.set(at, row.with(index, above));
                } else if (!text.isEmpty()) {
                    above = row.cell(index);
                }
            }
        }
        return rows;
    }
}
