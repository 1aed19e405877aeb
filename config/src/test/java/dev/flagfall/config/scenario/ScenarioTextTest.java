package dev.flagfall.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioTextTest {
    private static final List<String> AWKWARD = List.of(
            "null", "no", "~", "#", ": ", "\"", "'", "\\", "\\n", "{", "- ", "*", " ", "é", "杭州", "🚕", "\u00a0",
            "\ufeff", "\uffff", "1e3", "a");

    @TempDir
    Path folder;

    @Test
    void anyScenarioLoadsBackEqual() throws IOException {
        Random random = new Random(7);
        for (int i = 0; i < 200; i++) {
            Scenario scenario =
                    Settings.empty().with("--set", assignments(random)).bind();
            boolean forEditing = random.nextBoolean();
            String text = ScenarioText.yaml(scenario, forEditing);

            Path file = Files.writeString(folder.resolve("written.yaml"), text);

            assertThat(Settings.load(file.toString()).bind())
                    .as(text)
                    .isEqualTo(forEditing ? scenario.with("observed", new Observed(null, Map.of())) : scenario);
        }
    }

    private static List<String> assignments(Random random) {
        List<String> all = new ArrayList<>(List.of(
                "description=" + words(random),
                "currency=" + words(random),
                "run.seed=" + random.nextLong(),
                "run.warmUp=" + random.nextInt(Integer.MAX_VALUE) + "ms",
                "dispatch.radius=" + random.nextDouble() * 5 + "mi",
                "transit.speed=" + (1 + random.nextDouble() * 80) + "mph",
                "equilibrium.logsum=" + (random.nextBoolean() ? "softMin" : "softMax")));
        for (String name : List.of("taxi", "null", "On", "a-b_1").subList(0, random.nextInt(5))) {
            all.add("fleets." + name + ".size=" + random.nextInt(5000));
            all.add("fleets." + name + ".fare.perKm=" + random.nextDouble() * Math.pow(10, 9 - random.nextInt(40)));
            all.add("changes." + random.nextInt(999_999) + "s.fleets." + name + ".size=" + random.nextInt(99));
            all.add("fleets." + name + ".streetHail=" + random.nextBoolean());
        }
        if (random.nextBoolean()) {
            all.add("city.network=roads #" + random.nextInt() + ".json");
            all.add("demand.trips=it's here/trips.csv");
            all.add("demand.from=" + LocalDateTime.of(2016, 3, 10, 0, 0).plusSeconds(30L * random.nextInt(9999)));
        } else {
            all.add("city.grid.speed=" + (1 + random.nextInt(300)) + "km/h");
            all.add("demand.profile=[0, " + random.nextDouble() + "]");
            all.add("changes.1.5h.dispatch.matching=x" + words(random));
            all.add("observed.source=x" + words(random));
            all.add("observed.kpis.driverProfit.Taxi=" + random.nextGaussian());
        }
        return all;
    }

    private static String words(Random random) {
        return random.ints(1 + random.nextInt(4), 0, AWKWARD.size())
                .mapToObj(AWKWARD::get)
                .collect(Collectors.joining());
    }

    @Test
    void valuesAreInEverydayUnitsUnderTheirDocs() {
        assertThat(ScenarioText.yaml(Settings.load("hangzhou").bind(), true))
                .startsWith("formatVersion: 1\n")
                .contains("    # Length of a block.\n    block: 500m\n")
                .contains(
                        "speed: 30km/h\n",
                        "speed: 26.1km/h\n",
                        "radius: 2.5km\n",
                        "logsum: softMax\n",
                        "perMinute: 500\n")
                .doesNotContain("snapRadius", "resample:");
    }

    @Test
    void recordsLeaveOutTheGridAndTheRate() {
        Scenario scenario = Settings.empty()
                .with("--set", List.of("city.network=n", "demand.trips=t"))
                .bind();

        assertThat(ScenarioText.yaml(scenario, false))
                .contains("snapRadius: 300m")
                .doesNotContain("grid:", "\n  perMinute:", "# ");
    }

    @Test
    void durationsAndTimesOmitWhatIsZero() {
        assertThat(ScenarioText.duration(Duration.ofMinutes(90))).isEqualTo("1h30m");
        assertThat(ScenarioText.duration(Duration.ZERO)).isEqualTo("0s");
        assertThat(ScenarioText.time(LocalDateTime.of(2016, 3, 10, 7, 25))).isEqualTo("2016-03-10 07:25");
    }
}
