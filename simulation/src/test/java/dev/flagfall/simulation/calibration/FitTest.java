package dev.flagfall.simulation.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.city.ZoneTable;
import dev.flagfall.config.scenario.Fare;
import dev.flagfall.config.scenario.Traffic;
import dev.flagfall.simulation.Records;
import dev.flagfall.simulation.routing.Route;
import dev.flagfall.simulation.routing.Router;
import dev.flagfall.simulation.traffic.ZoneMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The parts of a calibration, on records whose truth is known. */
class FitTest {
    private static final long DAY = 86_400;

    @Test
    void aTypicalDayIsTheMeanOfTheRecordedOnesWithoutStrayDates() {
        Records records = new Records().trip(-400 * DAY, 0, 1);
        for (int day = 0; day < 4; day++) {
            // From 7:30 to 8:30, 1 to 4 trips a minute.
            for (int second = 0; second < 3600; second += 60 / (day + 1)) {
                records.trip(day * DAY + 27_000 + second, 0, 1);
            }
        }
        TripTable table = records.table();

        Days days = Days.around(table, Period.busiest(table));

        assertThat(days.perMinute(7)).isCloseTo(2.5, within(0.01));
        assertThat(days.perMinute(8)).isCloseTo(2.5, within(0.01));
        assertThat(Hours.spans(days::covers)).isEqualTo("7:00 to 9:00");
        assertThat(days.trips().count()).isEqualTo(600);
    }

    @Test
    void noisyRidesGiveSpeedsWithoutBiasAndDetoursDoNotCount() {
        RoadNetwork grid = RoadNetwork.grid(8, 500, 10);
        ZoneMap zones = new ZoneMap(
                grid,
                new ZoneTable(
                        List.of("south", "north"),
                        IntStream.range(0, 64).map(node -> node / 32).toArray()));
        Router router = Router.of(grid, Traffic.Routing.TIME, 64);
        double[][] slowness = {new double[24], new double[24]};
        Arrays.setAll(slowness[0], hour -> hour < 8 ? 1.5 : 3);
        Arrays.setAll(slowness[1], hour -> hour < 8 ? 2.5 : 2);
        Random random = new Random(1);
        List<Passage> rides = new ArrayList<>();
        for (int i = 0; i < 4000; i++) {
            Route route = router.route(random.nextInt(64), random.nextInt(64));
            long pickup = 7L * 3600 + random.nextInt(7200);
            double seconds = new Passage(new Ride(0, 0, 0, 0), pickup, route, grid, zones).seconds(slowness);
            double noise = i % 50 == 0 ? 20 : StrictMath.exp(0.3 * random.nextGaussian() - 0.045);
            rides.add(
                    new Passage(new Ride(0, route.millis() / 1000.0, seconds * noise, 0), pickup, route, grid, zones));
        }

        SpeedFit fit = SpeedFit.of(rides, 2).orElseThrow();

        for (int zone = 0; zone < 2; zone++) {
            for (int hour : List.of(3, 7, 8, 12)) {
                assertThat(1 / fit.factor(zone, hour)).isCloseTo(slowness[zone][hour], withinPercentage(5));
            }
        }
    }

    @Test
    void aFareWithoutABaseKeepsItsPartForTime() {
        Random random = new Random(2);
        List<Ride> rides = Stream.generate(() -> {
                    double km = 1 + 5 * random.nextDouble();
                    double minutes = km * (2 + 2 * random.nextDouble());
                    return new Ride(km, 0, 60 * minutes, 1.5 * km + 0.4 * minutes - 0.005);
                })
                .limit(50)
                .toList();

        Fare fare = FareFit.closest(rides).orElseThrow();

        assertThat(fare.base()).isZero();
        assertThat(fare.perKm().now()).isCloseTo(1.5, withinPercentage(1));
        assertThat(fare.perMinute()).isCloseTo(0.4, withinPercentage(1));
    }
}
