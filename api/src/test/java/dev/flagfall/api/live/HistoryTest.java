package dev.flagfall.api.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.api.Client;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.kpi.Reading;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private static final long MINUTE = 60_000;
    private static final int MONTH = 30 * 1440;

    /** Returns how many readings it asked for. */
    private static int fill(History history) {
        int readings = 0;
        for (int minute = 1; minute <= MONTH; minute++) {
            if (history.wants(minute * MINUTE)) {
                List<Kpi> rolling = List.of(new Kpi("wait", "min", null));
                history.add(new Reading(
                        minute * MINUTE, List.of(), rolling, MINUTE, List.of(Kpi.of("waiting", "count", minute))));
                readings++;
            }
        }
        return readings;
    }

    private static JsonNode json(History history) {
        return Client.parse(history.json().utf8String());
    }

    @Test
    void aMonthOfMinutesKeepsEverySixtyFourth() {
        History history = new History(MINUTE, 0);
        fill(history);

        assertThat(json(history).at("/counts/waiting"))
                .extracting(JsonNode::asInt)
                .isEqualTo(IntStream.rangeClosed(1, MONTH / 64)
                        .mapToObj(point -> point * 64)
                        .toList());
        assertThat(json(history).at("/rolling/wait")).hasSize(MONTH / 64).allMatch(JsonNode::isNull);
    }

    @Test
    void aReplayReadsOnlyThePointsThatStay() {
        History live = new History(MINUTE, 0);
        History replayed = new History(MINUTE, MONTH * MINUTE);
        fill(live);

        assertThat(fill(replayed)).isEqualTo(MONTH / 64);
        assertThat(json(replayed)).isEqualTo(json(live));
    }
}
