package clustertakt.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class MemoTest {
    private final Memo<String, Integer> memo = new Memo<>(2);

    @Test
    void aResultIsKeptUntilThereAreTooMany() {
        assertThat(memo.get("a", () -> 1)).isEqualTo(1);
        assertThat(memo.get("a", () -> 2)).isEqualTo(1);
        assertThat(memo.get("b", () -> 3)).isEqualTo(3);
        assertThat(memo.get("a", () -> 4)).isEqualTo(4);
    }

    @Test
    void cancelledWorkLeavesNoResult() {
        assertThatThrownBy(() -> memo.get("a", () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(memo.get("a", () -> 1)).isEqualTo(1);
    }
}
