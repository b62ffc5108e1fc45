package clustertakt.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CellRangesTest {
    @Test
    void aPastedRangeIsTrimmedAndMadeRectangular() {
        assertThat(CellRanges.parse(" 3\t7,5\u00a0\r\n2\r\n")).containsExactly(List.of("3", "7,5"), List.of("2", ""));
        assertThat(CellRanges.parse("\"12 inch\t4")).containsExactly(List.of("\"12 inch", "4"));
        assertThat(CellRanges.parse("")).isEmpty();
    }

    @Test
    void awkwardCellsSurviveCopyAndPaste() {
        List<List<String>> rows =
                List.of(List.of("=1+1", "a\tb", "say \"x\"", "'=2"), List.of("two\nlines", "", "-5", "刻蚀"));
        assertThat(CellRanges.format(rows)).startsWith("'=1+1\t");
        assertThat(CellRanges.parse(CellRanges.format(rows))).isEqualTo(rows);
    }
}
