package dev.flagfall.api.live;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaceTest {
    private static final long SECOND = 1_000_000_000;

    private final Pace pace = new Pace(new Speed(60), 600_000, 100 * SECOND);

    @Test
    void stepsAreDueByTheStartHoweverLateTheOneBefore() {
        pace.reached(660_000, 104 * SECOND);

        assertThat(pace.lagSeconds(720_000, 104 * SECOND)).isEqualTo(2);
        assertThat(pace.nanosUntil(900_000, 104 * SECOND)).isEqualTo(SECOND);
        assertThat(pace.lagSeconds(900_000, 104 * SECOND)).isZero();
    }

    @Test
    void theActualSpeedIsThatOfTheLastSample() {
        pace.reached(660_000, 101 * SECOND);
        assertThat(pace.actual()).isNull();
        pace.reached(720_000, 102 * SECOND);
        pace.reached(780_000, 106 * SECOND);
        assertThat(pace.actual()).isEqualTo(15);
    }

    @Test
    void aTinySpeedDoesNotOverflowIntoHaste() {
        assertThat(new Pace(new Speed(1e-90), 0, 0).nanosUntil(1000, SECOND)).isPositive();
    }
}
