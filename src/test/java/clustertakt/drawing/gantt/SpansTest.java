package clustertakt.drawing.gantt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpansTest {
    @Test
    void lookUpsAgreeWithAPlainSearchEvenWhereSpansOverlap() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            List<TimeWindow> items = random.ints(random.nextInt(20), 0, 100)
                    .sorted()
                    .mapToObj(start -> new TimeWindow(start, start + 1 + random.nextInt(12)))
                    .toList();
            Spans<TimeWindow> spans = new Spans<>(items, TimeWindow::from, TimeWindow::to);
            int from = random.nextInt(110);
            int to = from + random.nextInt(30);

            assertThat(spans.between(from, to))
                    .containsAll(items.stream()
                            .filter(it -> it.to() >= from && it.from() <= to)
                            .toList());
            long coveredSeconds = IntStream.range(0, to)
                    .filter(second -> items.stream().anyMatch(it -> it.contains(second + 0.5)))
                    .count();
            assertThat(spans.coveredUpTo(to)).isEqualTo((double) coveredSeconds);
        }
    }
}
