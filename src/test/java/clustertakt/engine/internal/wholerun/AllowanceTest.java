package clustertakt.engine.internal.wholerun;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AllowanceTest {
    @Test
    void anExtensionLeavesWhatIsAskedForAndNeverTakesAway() {
        Allowance allowance = new Allowance(100, true);
        allowance.spend(60);
        allowance.extendToLeave(10);
        assertThat(allowance.left()).isEqualTo(40);
        allowance.extendToLeave(120);
        assertThat(allowance.left()).isEqualTo(120);
        allowance.extendToLeave(10_000);
        assertThat(allowance.total()).isEqualTo(500);
    }

    @Test
    void oneThatMayNotBeExtendedStaysOverdrawn() {
        Allowance allowance = new Allowance(100, false);
        allowance.spend(130);
        allowance.extendToLeave(50);
        assertThat(allowance.left()).isEqualTo(-30);
    }
}
