package dev.flagfall.api.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.cli.Flagfall;
import dev.flagfall.api.report.ReportPage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The reports that real commands write, opened from disk with no network. */
class ReportTest {
    private static final String MARKUP = "</script><!--<script><img src=x onerror=alert(1)> $1 %s";
    private static final String CURRENCY = "<b>$&";
    private static final String SIZE = "fleets.rideHail.size";
    private static final String FARE = "fleets.rideHail.fare.perKm";
    private static final String COST = "passengerCost";
    private static final String PROFIT = "driverProfit.rideHail";

    private static final String TOWN = """
            extends: hangzhou
            description: "%s"
            currency: "%s"
            city.grid.size: 5
            run: {duration: 20m, replications: 3}
            demand: {perMinute: 15, modeChoice: false}
            fleets.taxi: null
            fleets.rideHail.size: 60
            """.formatted(MARKUP, CURRENCY);

    private static final String STUDY = """
            description: "%s"
            scenario: town.yaml
            variables:
              fleets.rideHail.size: {from: 30, to: 110}
              fleets.rideHail.fare.perKm: {from: 1, to: 5}
            objectives: {passengerCost: min, driverProfit.rideHail: max}
            constraints: {platformProfit: {atLeast: 1}}
            recommend: {driverProfit.rideHail: max}
            search: {method: sobol, evaluations: 10}
            """.formatted(MARKUP);

    @TempDir
    static Path dir;

    private static Browser browser;
    private static JsonNode study;

    @BeforeAll
    static void runAStudy() throws IOException {
        Files.writeString(dir.resolve("town.yaml"), TOWN);
        Files.writeString(dir.resolve("policy.yaml"), STUDY);
        study = result("study", "optimize", "policy.yaml", "");
    }

    /** Not before all, where a skip would leave no reason in the report. */
    @BeforeEach
    void goOffline() {
        if (browser == null) {
            browser = new Browser();
            browser.setOffline(true);
        }
        browser.resize(1280, 900);
    }

    @AfterEach
    void theConsoleIsClean() {
        if (browser != null) {
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @AfterAll
    static void close() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void aRunShowsItsFiguresAndSeries() throws IOException {
        JsonNode run =
                result("kpis", "run", "town.yaml", "--set observed.source=<i> --set observed.kpis.passengerCost=12.5");
        open("kpis");

        assertThat(browser.text("h1")).startsWith("Of %.0f requests".formatted(mean(run, "requests")));
        assertThat(browser.text(".figure-tile:first-child"))
                .contains("Cost per passenger", fixed(mean(run, COST)) + " " + CURRENCY, "Observed: 12.50");
        assertThat(browser.text("#kpis tbody code").lines())
                .containsExactlyElementsOf(() -> run.get("kpis").fieldNames());
        assertThat(count("#series .graph-band[d^='M']")).isEqualTo(9);
        assertThat(browser.text("#method code"))
                .isEqualTo(Files.readString(dir.resolve("kpis/reproduce.txt")).strip());
    }

    @Test
    void aFluidStudyShowsItsSchedulesAndTheirCourse() throws IOException {
        Files.writeString(
                dir.resolve("peak.yaml"),
                "extends: pricing-dynamic\nsearch.evaluations: 20\ndescription: \"" + MARKUP + "\"");
        write("fluid", "optimize", "peak.yaml", "");
        open("fluid");

        assertThat(count("#policy .graph-line[d^='M']")).isGreaterThanOrEqualTo(8);
        assertThat(browser.text("#course")).contains("Queues", "waits", "Picking up", "After a match");
    }

    @Test
    void aCongestedRunShowsEachZoneAndItsDiagram() throws IOException {
        JsonNode run = result("kpis", "run", "town.yaml", "--set traffic.speed=mfd --set traffic.zones=2");
        open("kpis");

        assertThat(browser.text("#zones tbody tr:last-child")).contains("z2", fixed(mean(run, "zoneSpeed.z2")));
        assertThat(count("#zones .mark-speck[d^='M']")).isEqualTo(2);
        assertThat(browser.text("#kpis")).contains("delayRatio").doesNotContain("zoneSpeed");
    }

    @Test
    void aSubsidyStudyAndItsRecommendationMapCongestionAndSubsidies() throws IOException {
        Files.writeString(
                dir.resolve("paid.yaml"),
                "extends: braess-subsidy\ndescription: \"" + MARKUP + "\"\nsearch.evaluations: 31");
        write("paid", "optimize", "paid.yaml", "");
        open("paid");

        assertThat(browser.text("h1")).startsWith("Subsidies of");
        assertThat(browser.text("#gains tbody")).contains("The city", "The platform", "Riders");
        assertThat(count("#network .link-map")).isEqualTo(4);
        assertThat(count("#trade-off .mark-star[d^='M']")).isOne();
        assertThat(count("#convergence .graph-frame .graph-line")).isEqualTo(6 + 2);

        write("routed", "run", "paid/recommended.yaml", "");
        browser.open(dir.resolve("routed/report.html").toUri().toString());
        browser.awaitText("h1", "less than without subsidies");
        assertThat(count("#network .link-map")).isEqualTo(4);
    }

    @Test
    void aModeEquilibriumChartsSharesMilesAndPairs() throws IOException {
        Files.writeString(
                dir.resolve("modes.yaml"), "{extends: sioux-falls-modes, description: '%s'}".formatted(MARKUP));
        write("modes", "run", "modes.yaml", "--seed 1");
        open("modes");

        assertThat(browser.text("h1")).contains("60.3% hail");
        assertThat(count("#modes .bar")).isEqualTo(3 + 6);
        assertThat(browser.text("#miles .bars")).contains("44,714");
        assertThat(browser.text("#pairs tbody tr:first-child"))
                .containsPattern("4\\h→\\h13")
                .contains("600", "31.17");
    }

    @Test
    void aComparisonSaysWhoGainsAndWhatStaysTheSame() throws IOException {
        JsonNode comparison = result("comparison", "compare", "town.yaml", "--vs " + FARE + "=9");
        open("comparison");

        assertThat(browser.text("h1")).endsWith("ride hail drivers and the platform gain, while passengers lose.");
        assertThat(browser.text("#changes tbody")).contains(FARE, "9 " + CURRENCY + "/km");
        JsonNode cost = comparison.get("differences").get(COST);
        assertThat(browser.text("#differences tbody tr:first-child"))
                .contains("+" + fixed(cost.get("mean").asDouble()), "Worse");
        assertThat(browser.text("#kpis tbody tr")).containsPattern("(?s)\nrequests\\s[^\\p{Alpha}]*= The same");
    }

    @Test
    void aGainPerDriverIsSetAgainstALossInAll() {
        write("cap", "compare", "town.yaml", "--set " + FARE + "=9 --vs " + SIZE + "=20");
        open("cap");

        assertThat(browser.text(".lead")).contains("drivers gain per head, but their total profit falls");
    }

    @Test
    void aSweepDrawsALineForEachValueOfItsSecondKey() throws IOException {
        JsonNode sweep = result("sweep", "sweep", "town.yaml", "--vary " + SIZE + "=30:90:30 --vary " + FARE + "=2,4");
        open("sweep");
        assertThat(count("#charts .graph:first-child .graph-line")).isEqualTo(2);

        browser.choose(".choosers .chooser:first-child", FARE);
        browser.choose("#measure", "pickupTime");

        browser.await("one chart has a line for each size", () -> count("#charts .graph .graph-line") == 3);
        assertThat(browser.text("#points tbody td:last-child").lines().map(cell -> cell.split(" ", 2)[0]))
                .map(Double::parseDouble)
                .zipSatisfy(
                        sweep.get("points"),
                        (shown, point) ->
                                assertThat(shown - mean(point, "pickupTime")).isBetween(-0.0051, 0.0051));
    }

    @Test
    void aSweepOfAStudyLinksToEachOfItsReports() throws IOException {
        String options = "--set search.evaluations=2 --vary scenario.demand.perMinute=10,20";
        Files.move(write("studies", "sweep", "policy.yaml", options), dir.resolve("moved"));
        open("moved");
        assertThat(browser.text("h1")).startsWith("As base demand goes from 10 to 20 trips/min");

        browser.click("#policies tr:last-child a");

        browser.awaitText("#policy h2", "The recommended policy");
    }

    @Test
    void aStudyLeadsWithItsRecommendation() {
        open("study");

        JsonNode recommended = study.get("recommended");
        assertThat(browser.text("h1"))
                .isEqualTo("Under the recommended policy, ride hail drivers gain, while passengers lose.");
        assertThat(browser.text("#policy .chosen")).contains(setting(recommended, SIZE) + " vehicles");
        assertThat(browser.text("#policy .copy-box code")).isEqualTo(optionsOf(recommended));
        double gain = study.get("differences").get(PROFIT).get("mean").asDouble();
        assertThat(browser.text(".figure-tile.good")).contains("Ride hail drivers", "+" + fixed(gain));
        assertThat(browser.text("#constraints tbody")).contains("At least 1.00", "Holds");
        assertThat(browser.text("#best .own"))
                .contains(fixed(mean(study.get("best").get(COST), COST)));
        assertThat(count("#effects .graph-line")).isEqualTo(4);
        assertThat(browser.text("#progress figcaption")).contains("Hypervolume");

        browser.resize(360, 740);
        browser.await("the page fits a phone", () ->
                (Boolean) browser.script("return document.documentElement.scrollWidth <= 360"));
    }

    @Test
    void filtersNarrowTheChartsAndTheTable() {
        open("study");
        assertThat(browser.text(".explorer-count"))
                .startsWith(study.get("front").size() + " polic");
        browser.choose(".explorer select", "all");
        assertShown(point -> true);

        JsonNode today = study.get("today");
        browser.click(".no-worse");
        assertShown(point -> mean(point, COST) <= mean(today, COST) && mean(point, PROFIT) >= mean(today, PROFIT));

        // The middle of the axis is the middle of the range searched.
        browser.click(".clear-filters");
        browser.drag("[data-key='" + SIZE + "'] .brush-track", 220);
        assertShown(point -> size(point) >= 70);
        assertThat(browser.text(".parallel-range")).contains("70 or more");

        // The axis runs from 26 to 114, in 40 steps.
        browser.click(".clear-filters");
        browser.press("[data-key='" + SIZE + "'] [data-end='high']", Keys.PAGE_DOWN, Keys.PAGE_DOWN, Keys.ARROW_LEFT);
        assertShown(point -> size(point) <= 114 - 11 * 2.2);
    }

    @Test
    void theTableSortsAndGivesAPolicysOptions() {
        open("study");
        browser.choose(".explorer select", "all");

        browser.click(".policies button[title='" + SIZE + "']");
        browser.click(".policies tbody tr:nth-child(2) button");

        JsonNode smallest =
                evaluations().min(Comparator.comparing(ReportTest::size)).orElseThrow();
        assertThat(browser.text(".policy-options code")).isEqualTo(optionsOf(smallest));
        assertThat(count(".scatters .mark-picked[d^='M']")).isEqualTo(1);
    }

    @Test
    void aStudyWithOneObjectiveAndNothingFeasibleSaysSo() throws IOException {
        String options = "--set search.evaluations=3 --set objectives.passengerCost=null"
                + " --set constraints.platformProfit.atLeast=1e9";
        write("hopeless", "optimize", "policy.yaml", options);
        open("hopeless");

        assertThat(browser.text("h1")).contains("no recommendation", "none of the 3 policies");
        assertThat(browser.text("#constraints tbody")).contains("0 of 3");
        assertThat(browser.text(".policy-note").lines()).containsOnly("breaks a constraint");
    }

    @Test
    void aStudyThatHasOnlyFailedSoFarShowsWhy() throws IOException {
        ObjectNode partial = study.deepCopy();
        partial.put("status", "partial").putNull("today").putNull("recommended").remove("timing");
        List.of("front", "effects").forEach(partial::putArray);
        List.of("best", "differences").forEach(partial::putObject);
        partial.withObjectProperty("hypervolume").putArray("byEvaluation").add(0);
        partial.putArray("warnings").add(MARKUP);
        ObjectNode failure = partial.put("evaluated", 1).putArray("evaluations").addObject();
        failure.put("number", 1).put("error", MARKUP).putObject("kpis");
        failure.putObject("variables").put("<i>", "it's $HOME");
        Files.createDirectory(dir.resolve("partial"));
        Files.writeString(dir.resolve("partial/report.html"), ReportPage.html("study", partial, null));
        open("partial");

        assertThat(browser.text("h1")).contains("not finished: 1 of 10");
        assertThat(browser.text("#warnings")).contains(MARKUP);
        assertThat(browser.text("#failures")).contains(MARKUP, "--set '<i>=it'\\''s $HOME'");
    }

    @Test
    void thePageRunsNoScriptButItsOwn() {
        open("study");

        browser.script("document.body.append(Object.assign(document.createElement('script'), {text: 'ran = 1'}))");

        assertThat(browser.script("return 'ran' in window")).isEqualTo(false);
        assertThat(browser.complaints()).singleElement().asString().contains("Content Security Policy");
    }

    /** Every page holds the markup, which must have stayed text. */
    @Test
    void aRollingHorizonShowsEachZonesSettingsByPeriod() throws IOException {
        Files.writeString(dir.resolve("day.yaml"), """
                description: "%s"
                scenario: {extends: town.yaml, traffic.zones: 2}
                variables:
                  zones.*.radius: [300m, 2km]
                objectives: {served: max}
                horizon: {period: 10m}
                search: {method: sobol, evaluations: 3}
                """.formatted(MARKUP));
        write("day", "optimize", "day.yaml", "");
        open("day");

        assertThat(browser.text("#schedule")).contains("Pickup radius", "Zone z2", "00:10");
        assertThat(count("#schedule .shaded")).isEqualTo(4);
        assertThat(count("#progress .graph")).isEqualTo(2);
    }

    private static void open(String folder) {
        browser.open(dir.resolve(folder).resolve("report.html").toUri().toString());
        browser.awaitText("main", MARKUP);
        browser.await("the charts are drawn", () -> count(".graph-frame > svg:empty") == 0);
        assertThat(count("img, b, i, main script")).isZero();
        assertThat(browser.text("main > :not(#method)")).doesNotContain("NaN", "undefined", "null", "[object");
    }

    private static void assertShown(Predicate<JsonNode> isKept) {
        List<String> numbers = evaluations()
                .filter(isKept)
                .map(point -> point.get("number").asText())
                .toList();
        browser.await("the lines are " + numbers, () -> count(".parallel .line-kept") == numbers.size());
        assertThat(browser.text(".policy-picker").lines()).containsExactlyInAnyOrderElementsOf(numbers);
        assertThat(browser.script("return document.querySelector('.scatters .mark-speck').getAttribute('d')")
                        .toString()
                        .chars()
                        .filter(command -> command == 'M'))
                .hasSize(study.get("evaluations").size() - numbers.size());
    }

    private static Path write(String folder, String command, String input, String options) {
        Path out = dir.resolve(folder);
        String[] args = Stream.concat(
                        Stream.of(command, dir.resolve(input).toString(), "--out", out.toString()),
                        Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray(String[]::new);
        StringWriter said = new StringWriter();
        int exitCode = Flagfall.execute(new PrintWriter(said), new PrintWriter(said), args);
        assertThat(exitCode).as(said.toString()).isZero();
        return out;
    }

    /** The folder is named for its JSON file. */
    private static JsonNode result(String name, String command, String input, String options) throws IOException {
        Path file = write(name, command, input, options).resolve(name + ".json");
        return new ObjectMapper().readTree(file.toFile());
    }

    private static Stream<JsonNode> evaluations() {
        return study.get("evaluations").valueStream();
    }

    private static long count(String selector) {
        return (Long) browser.script("return document.querySelectorAll(arguments[0]).length", selector);
    }

    private static double mean(JsonNode point, String kpi) {
        return point.get("kpis").get(kpi).get("mean").asDouble();
    }

    private static int size(JsonNode point) {
        return point.get("variables").get(SIZE).asInt();
    }

    private static String setting(JsonNode point, String key) {
        return point.get("variables").get(key).asText().replaceAll("\\.0$", "");
    }

    private static String optionsOf(JsonNode point) {
        return "--set %s=%s --set %s=%s".formatted(SIZE, setting(point, SIZE), FARE, setting(point, FARE));
    }

    private static String fixed(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
