package dev.flagfall.api.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.api.TestServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class DashboardTest {
    /** About 15 requests a minute from 08:00, of 3 minutes each, for far more vehicles than they need. */
    private static final String SMALL_TOWN = """
            city.grid.size=5
            run.startTime=8h
            run.rollingWindow=10m
            demand.perMinute=15
            demand.modeChoice=false
            fleets.taxi=null
            fleets.rideHail.size=150
            """;

    private static final String FLEET_SIZE = "[name='fleets.rideHail.size']";
    private static final String MEAN_WAIT = ".tile:first-child strong";
    private static final String WAIT_CHART = ".chart:first-child";

    private static Browser browser;
    private static TestServer server;

    /** Not before all, where a skip would leave no reason in the report. */
    @BeforeEach
    void openOnALaptop() {
        if (browser == null) {
            browser = new Browser();
            server = TestServer.start();
        }
        browser.resize(1440, 900);
        browser.setOffline(false);
        browser.open(server.uri().resolve("/health").toString());
        browser.script("""
                const runs = await (await fetch('/api/runs')).json();
                await Promise.all(runs.map(run => fetch('/api/runs/' + run.id, {method: 'DELETE'})))""");
        browser.complaints();
        browser.open(server.uri().toString());
        browser.awaitText("h1", "No runs yet");
    }

    @AfterEach
    void theConsoleIsClean() {
        if (browser != null) {
            List<String> complaints = browser.complaints();
            browser.open("about:blank");
            assertThat(complaints).isEmpty();
        }
    }

    @AfterAll
    static void close() {
        if (browser != null) {
            browser.close();
        }
        if (server != null) {
            server.close();
        }
    }

    @Test
    void aNewRunMovesTheClockTheChartsAndTheMap() {
        start("Morning", "60", "");
        browser.awaitText("#run-status", "Running");
        browser.awaitText("#clock", "Day 1, 08:");

        for (String canvas : List.of("#map", WAIT_CHART + " canvas")) {
            // The first changes may be those of loading.
            for (int change = 0; change < 3; change++) {
                int before = browser.picture(canvas);
                browser.await(canvas + " changes", () -> browser.picture(canvas) != before);
            }
        }
        assertThat(browser.text("#map-legend")).containsPattern("Occupied\\s+[1-9]");
    }

    @Test
    void aCongestedCityColorsItsZonesAndTakesMoreTraffic() {
        start("Rush hour", "1000", "traffic.speed=mfd\ntraffic.zones=4\ntraffic.background.perMinute=1");
        browser.awaitText("#speed-legend", "Zone speed");
        BooleanSupplier showsGridlock = () -> Boolean.TRUE.equals(browser.script("""
                const map = document.querySelector('#map');
                const pixels = map.getContext('2d').getImageData(0, 0, map.width, map.height).data;
                return new Uint32Array(pixels.buffer).includes(0xff303aa5)"""));
        assertThat(showsGridlock.getAsBoolean()).isFalse();

        browser.fill("[name='traffic.background.scale']", "600");
        browser.click("#apply");

        browser.await("a zone has the slowest color", showsGridlock);
    }

    @Test
    void cuttingTheFleetRaisesTheWaitAndMarksTheCharts(@TempDir Path downloads) {
        start("Fleet cap", "1000", "");
        browser.await("there is a mean wait", () -> meanWait() > 0);
        assertThat(meanWait()).isLessThan(2);

        browser.fill(FLEET_SIZE, "15");
        browser.click("#apply");

        browser.await("the wait is over 4 minutes", () -> meanWait() > 4);
        browser.awaitText(WAIT_CHART + " .marker", "Ride hail fleet size to 15 vehicles");
        browser.awaitText("#changes", "Ride hail fleet size to 15 vehicles");

        browser.downloadInto(downloads);
        browser.click("#download");
        Path replay = downloads.resolve("flagfall-run-" + chosenRun() + ".yaml");
        browser.await("the replay is saved", () -> Files.exists(replay));
        assertThat(replay).content().containsPattern("(?s)changes:.*size\"?: \"?15");
    }

    @Test
    void aRefusedValueIsExplainedAtItsFieldAndUnitsAreConverted() {
        start("Typo", "60", "");

        browser.fill(FLEET_SIZE, "-3" + Keys.ENTER);
        browser.awaitText(".lever:has(" + FLEET_SIZE + ") .error", "-3");
        assertThat(browser.complaints()).singleElement().asString().contains("422");

        browser.click("#discard");
        browser.fill("[name='fleets.rideHail.driverShare']", "75" + Keys.ENTER);
        browser.awaitText("#changes", "Ride hail driver’s share to 75%");
        assertThat(browser.text(".error")).isBlank();
    }

    @Test
    void aSecondRunIsOverlaidOnTheCharts() {
        start("Many", "300", "");
        String many = chosenRun();
        start("Few", "300", "fleets.rideHail.size=40");
        String few = chosenRun();

        browser.choose("#overlay-choice", many);
        browser.awaitText("#overlay-key", few + ". Few\n" + many + ". Many");
        browser.await(
                "both fleet sizes are given", () -> browser.text(".legend").contains("Ride hail\n40\nvs\n150"));

        browser.choose("#run-choice", many);
        browser.awaitText("#overlay-key", many + ". Many\n" + few + ". Few");
    }

    @Test
    void aRunIsPausedResumedAndDeletedOnlyAfterAConfirmation() {
        start("Brief", "60", "");
        browser.click("#pause");
        browser.awaitText("#run-status", "Paused");
        browser.click("#pause");
        browser.awaitText("#run-status", "Running");

        browser.click("#stop");
        browser.click("#stop-cancel");
        String clock = browser.text("#clock");
        browser.await("the clock moves on", () -> !browser.text("#clock").equals(clock));

        browser.click("#stop");
        browser.click("#stop-confirm");
        browser.awaitText("h1", "No runs yet");
        // A request for the map may have been on its way.
        assertThat(browser.complaints()).allMatch(line -> line.contains("404"));
    }

    @Test
    void aFinishedRunWithNoDemandSaysSoAndShowsDashes() {
        start("Ghost town", "max", "demand.perMinute=0\nrun.endless=false\nrun.duration=1h");

        browser.awaitText("#run-status", "Finished");
        assertThat(browser.text(MEAN_WAIT)).isEqualTo("–");
        assertThat(browser.text("body")).doesNotContain("NaN", "null", "undefined", "Disconnected");
    }

    @Test
    void markupInWhatUsersWriteStaysText() {
        start("<img src=x> & <b>co</b>", "60", "currency=<u>€</u>\ndescription=<script>1</script>");

        assertThat(browser.text("#run-description")).isEqualTo("<script>1</script>");
        assertThat(browser.text("#tiles")).contains("<u>€</u>/trip");
        assertThat(browser.script("return document.querySelector('body :is(img[src=x], b, u, script)')"))
                .isNull();
    }

    @Test
    void theMapZoomsByKeyboard() {
        start("Close up", "60", "");
        browser.await(
                "the town of 2 km is in view", () -> browser.text("#scale").equals("500 m"));

        browser.press("#map", "++");
        browser.awaitText("#scale", "200 m");
        browser.press("#map", "0");
        browser.awaitText("#scale", "500 m");
    }

    @Test
    void aLostConnectionIsAnnouncedAndThenResumedFromTheLastEvent() {
        start("Tunnel", "300", "");
        browser.await("there is a mean wait", () -> meanWait() > 0);
        browser.script("""
                const plainFetch = fetch;
                window.fetch = (path, options) => {
                  window.resumedFrom ??= options.headers?.['Last-Event-ID'];
                  return plainFetch(path, options);
                }""");

        browser.setOffline(true);
        browser.awaitText("#banner", "Disconnected");
        String clock = browser.text("#clock");
        browser.setOffline(false);

        browser.await("the banner goes", () -> browser.text("#banner").isEmpty());
        browser.await("the clock moves on", () -> !browser.text("#clock").equals(clock));
        assertThat(browser.script("return window.resumedFrom")).isNotNull();
        assertThat(browser.complaints()).allMatch(line -> line.contains("ERR_INTERNET_DISCONNECTED"));
    }

    @Test
    void theTokenIsAskedForOrTakenFromTheAddress() {
        String token = "correct-horse-battery-staple";
        try (TestServer guarded = TestServer.start("--token", token)) {
            browser.open(guarded.uri().resolve("/").toString());
            browser.fill("#token", "wrong" + Keys.ENTER);
            browser.awaitText("#token-error", "refused");
            browser.fill("#token", token + Keys.ENTER);
            browser.awaitText("#run-status", "Running");
            assertThat(browser.complaints()).allMatch(line -> line.contains("401"));

            browser.script("sessionStorage.clear()");
            browser.open("about:blank");
            browser.open(guarded.uri().toString());
            browser.awaitText("#run-status", "Running");
            assertThat(browser.address()).doesNotContain(token);
            browser.open("about:blank");
        }
    }

    @Test
    void aPhoneNeedsNoSidewaysScrolling() {
        browser.resize(390, 844);
        String fleet = "fleets." + "x".repeat(40);
        start("W".repeat(60), "60", fleet + ".size=5\n" + fleet + ".fare.base=9");
        browser.click("#more summary");

        assertThat(browser.script("const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
                .isEqualTo(0L);
    }

    @Test
    void theHistoryOfAPageLeftOpenStaysBoundedAndCoversTheRun() {
        List<?> times = (List<?>) browser.script("""
                const { Timeline } = await import('/assets/timeline.js');
                const timeline = new Timeline({ time: [] }, 0);
                for (let time = 0; time <= 1e6; time++) timeline.add({ time });
                return timeline.samples.map(sample => sample.time)""");

        assertThat(times).hasSizeBetween(500, 2000).first().isEqualTo(0L);
        assertThat(times).last().isEqualTo(1_000_000L);
        for (int i = 1; i < times.size(); i++) {
            assertThat((Long) times.get(i) - (Long) times.get(i - 1)).isBetween(1L, 10_000L);
        }
    }

    @Test
    void aStudysFrontGrowsUntilItIsPaused(@TempDir Path downloads) {
        browser.downloadInto(downloads);
        browser.click("nav a[href='/studies']");
        browser.click("#first-run");
        browser.choose("#start-scenario", "hangzhou-regulation");
        browser.click("#start-more summary");
        browser.fill("#start-settings", """
        search.method=sobol
        search.evaluations=10000
        scenario.city.grid.size=5
        scenario.run.duration=5m
        scenario.run.replications=2
        """);
        browser.click("#start");
        browser.awaitText("#choice h2", "The leading policy so far");
        String first = browser.text(".explorer-count");
        browser.await(
                "the front changes", () -> !browser.text(".explorer-count").equals(first));

        browser.click("#pause");
        browser.awaitText("#study-status", "Paused");
        Object front = browser.script("""
        const [{id}] = await (await fetch('/api/studies')).json();
        return (await (await fetch('/api/studies/' + id)).json()).front.length""");
        browser.awaitText(".explorer-count", front + " policies");
        browser.click("#report");
        browser.await("the report is saved", () -> Files.exists(downloads.resolve("flagfall-study-1.html")));
        browser.click("#stop");
        browser.click("#stop-confirm");
        browser.awaitText("h1", "No studies yet");
    }

    private static void start(String name, String speed, String settings) {
        browser.click("#new-run");
        browser.choose("#start-scenario", "hangzhou-live");
        browser.fill("#start-name", name);
        browser.choose("#start-speed", speed);
        browser.script("""
                document.querySelector('#start-more').open = true;
                document.querySelector('#start-settings').value = arguments[0]""", SMALL_TOWN + settings);
        browser.click("#start");
        browser.awaitText("#run-name", name);
    }

    private static String chosenRun() {
        return browser.address().replaceAll(".*#run=", "");
    }

    private static double meanWait() {
        return Double.parseDouble(browser.text(MEAN_WAIT).replace("–", "NaN"));
    }
}
