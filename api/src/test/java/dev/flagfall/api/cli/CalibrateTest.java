package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.config.scenario.Fare;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateTest {
    private static final String ONE_ZONE = """
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"id": 1}, "geometry":
              {"type": "Polygon", "coordinates": [[[300, 300], [5000, 300], [5000, 5000], [300, 5000], [300, 300]]]}}]}
            """;

    @TempDir
    static Path dir;

    private static KnownTown town;
    private static Path city;
    private static JsonNode report;

    @BeforeAll
    static void calibrateAKnownTown() throws IOException {
        town = KnownTown.simulateIn(dir);
        city = dir.resolve("city.yaml");
        report = calibrate("--json --set traffic.zones=4", town.trips(), city).json();
    }

    private static Cli calibrate(String options, Path trips, Path out) {
        return flagfall("calibrate " + options + " --network", town.network(), "--trips", trips, "--out", out);
    }

    @Test
    void recoversKnownSpeedsByZoneAndHourAndAKnownFare() {
        Scenario scenario = Settings.load(city.toString()).bind();

        for (int zone = 0; zone < 4; zone++) {
            for (int hour = 0; hour < 3; hour++) {
                assertThat(3.6 * scenario.zones().get("z" + (zone + 1)).speeds().get(7 + hour))
                        .as("z%d at %d:00", zone + 1, 7 + hour)
                        .isCloseTo(KnownTown.SPEEDS[zone][hour], withinPercentage(5));
            }
        }
        Fare fare = scenario.fleets().get("taxi").fare();
        assertThat(fare.base()).isCloseTo(KnownTown.FARE.base(), withinPercentage(5));
        assertThat(fare.perKm().now()).isCloseTo(KnownTown.FARE.perKm().now(), withinPercentage(5));
        assertThat(fare.perMinute()).isCloseTo(KnownTown.FARE.perMinute(), withinPercentage(5));
    }

    @Test
    void recoversTheDemandByHourWithinItsNoise() {
        for (int hour = 0; hour < 3; hour++) {
            double trips = 60
                    * report.get("perMinute").asDouble()
                    * report.at("/profile/" + (7 + hour)).asDouble();
            double expected = 60 * KnownTown.DEMAND[hour];
            assertThat(trips).isCloseTo(expected, within(3 * Math.sqrt(expected)));
        }
        assertThat(report.at("/profile/12").asDouble()).isZero();
    }

    @Test
    void simulatedTripsMatchThoseKeptOutOfTheFitFarBetterThanOneSpeedDoes() {
        JsonNode heldOut = report.get("heldOut");

        assertThat(report.get("fittedTrips").asDouble() / report.get("trips").asInt())
                .isCloseTo(0.8, within(0.03));
        assertThat(heldOut.get("trips").asInt()).isGreaterThan(300);
        assertThat(heldOut.at("/minutes/meanError").asDouble(1)).isCloseTo(0, within(0.02));
        assertThat(heldOut.at("/minutes/medianError").asDouble(1)).isLessThan(0.02);
        assertThat(heldOut.at("/minutesAtOneSpeed/medianError").asDouble()).isGreaterThan(0.1);
        assertThat(heldOut.at("/km/medianError").asDouble(1)).isLessThan(0.005);
        assertThat(report.get("served").asDouble()).isGreaterThanOrEqualTo(0.95);
    }

    @Test
    void theFileSaysWhatWasAssumedAndNamesItsNeighborsByRelativePaths() throws IOException {
        assertThat(Files.readString(city))
                .contains(
                        "network: town.json",
                        "# Assumed: records show no waits.",
                        "Unserved demand",
                        "kept out of the fit")
                .contains("There are no records from 0:00 to 7:00 and 10:00 to 24:00");
    }

    @Test
    void backgroundTrafficGivesACongestedTownTheSameSpeeds() throws IOException {
        Path jam = dir.resolve("jam.yaml");
        calibrate("--set traffic.zones=4 --set traffic.speed=mfd", town.trips(), jam)
                .ok();

        String secondHour =
                "run --json --replications 1 --set run.warmUp=1h --set run.duration=1h --set run.startTime=7h";
        JsonNode kpis = flagfall(secondHour, jam).json().get("kpis");
        JsonNode busier = flagfall(secondHour + " --set traffic.background.scale=1.3", jam)
                .json()
                .get("kpis");

        for (int zone = 0; zone < 4; zone++) {
            String speed = "/zoneSpeed.z" + (zone + 1) + "/mean";
            assertThat(kpis.at(speed).asDouble()).isCloseTo(KnownTown.SPEEDS[zone][1], withinPercentage(5));
            assertThat(busier.at(speed).asDouble())
                    .isLessThan(0.99 * kpis.at(speed).asDouble());
        }
    }

    @Test
    void underModeChoiceAsManyHailAtEquilibriumAsTheRecordsShow() throws IOException {
        Path choice = dir.resolve("choice.yaml");
        calibrate(
                        "--set demand.modeChoice=true --set equilibrium.modeSensitivity=0.3 --set transit.fare.base=4",
                        town.trips(),
                        choice)
                .ok();

        JsonNode kpis = flagfall("run --json --replications 2 --set run.warmUp=1h --set run.duration=2h", choice)
                .json()
                .get("kpis");

        long recorded = Files.readAllLines(town.trips()).stream()
                .filter(line -> line.matches(".{10}T0[89].*"))
                .count();
        assertThat(kpis.at("/hailShare/mean").asDouble()).isBetween(0.6, 0.9);
        assertThat(kpis.at("/requests/mean").asDouble()).isCloseTo((double) recorded, withinPercentage(6));
    }

    @Test
    void aHandfulOfTripsIsRefused() throws IOException {
        Path few = Files.write(
                dir.resolve("few.csv"), Files.readAllLines(town.trips()).subList(0, 6));

        assertThat(calibrate("--json", few, dir.resolve("few.yaml")).refusal())
                .contains("few.csv", "at least 30 trips");
    }

    @Test
    void recordsWithoutTimesOrFaresGetAWarningAndStatedDefaults() throws IOException {
        Path bare = Files.write(
                dir.resolve("bare.csv"),
                Files.readAllLines(town.trips()).stream()
                        .limit(60)
                        .map(line -> line.replaceAll("^([^,]*),[^,]*(.*),[^,]*,[^,]*$", "$1$2"))
                        .toList());

        Cli run = calibrate("--seed 2", bare, dir.resolve("bare.yaml")).ok();

        assertThat(run.err()).contains("no speeds or background traffic were fitted", "says little");
        assertThat(run.out()).contains("not recorded", "these records have none");
        flagfall("check", dir.resolve("bare.yaml")).ok();
    }

    @Test
    void refusesToReplaceAnyFileButAnEarlierCalibration() throws IOException {
        String records = Files.readString(town.trips());

        assertThat(calibrate("--json", town.trips(), town.trips()).refusal()).contains("would be overwritten");
        assertThat(calibrate("--json", town.trips(), dir).refusal()).contains("is a folder");
        assertThat(flagfall("calibrate --out", city).refusal()).contains("--network and --trips");
        String before = Files.readString(city);
        calibrate("--json", dir.resolve("missing.csv"), city).refusal();

        assertThat(town.trips()).hasContent(records);
        assertThat(city).hasContent(before);
    }

    /** On the known town in place of the downloads, and with short runs. */
    @Test
    void theTutorialsCommandsRun(@TempDir Path work) throws IOException {
        Map<String, Object> variables = Map.of(
                "\"$NETWORK\"",
                town.network(),
                "\"$TRIPS\"",
                town.trips(),
                "\"$ZONES\"",
                Files.writeString(work.resolve("zones.json"), ONE_ZONE));
        List<String> commands = Pattern.compile("(?m)^\\./flagfall (.*?)( +#.*)?$")
                .matcher(Files.readString(Path.of(System.getProperty("flagfall.root"), "docs", "tutorial.md"))
                        .replace("\\\n", ""))
                .results()
                .map(command -> command.group(1))
                .toList();

        List<String> printed = new ArrayList<>();
        for (String command : commands) {
            List<String> words = List.of((command
                            + (command.matches("(run|compare) .*")
                                    ? " --replications 1 --set run.warmUp=0 --set run.duration=10m"
                                    : ""))
                    .split(" +"));
            Object[] rest = words.stream()
                    .skip(1)
                    .map(word -> variables.getOrDefault(word, word.startsWith("nyc/") ? work.resolve(word) : word))
                    .toArray();
            printed.add(flagfall(words.get(0), rest).ok().out());
        }

        assertThat(commands).map(command -> command.split(" ", -1)[0]).contains("check", "calibrate", "run", "compare");
        assertThat(printed).anyMatch(out -> out.contains("fleets.taxi.size") && out.contains("passengerCost"));
        assertThat(work.resolve("nyc/caps/report.html")).exists();
    }
}
