package dev.flagfall.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.simulation.events.MarketEvent.DroppedOff;
import dev.flagfall.simulation.events.MarketEvent.Flowed;
import dev.flagfall.simulation.events.MarketEvent.Requested;
import dev.flagfall.simulation.events.Trip;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Speeds, background traffic and demand that follow the time of day. */
class TimetableTest {
    /** The ring's links take a minute each. */
    private static final double LINK_KMH = 3.6 * Town.ring().place().network().length(0) / 60;

    private static String speeds(double morning, double afternoon) {
        return "[" + morning * LINK_KMH + "km/h," + afternoon * LINK_KMH + "km/h]";
    }

    @Test
    void aRideChangesSpeedAtEachBorderAndAtNoonAndPaysForItsTime() {
        Town.Outcome run = Town.ring()
                .withParkedCar()
                .zoned("aaaaabbbbb")
                .set("run.startTime=11h58m fleets.car.fare.perKm=0 fleets.car.fare.perMinute=1")
                .set("zones.a.speeds=" + speeds(1, 0.5) + " traffic.speeds=" + speeds(1, 0.25))
                .request(0, 0, 6)
                .run();

        // Two links before noon, two more in a at half speed, and two in b at a quarter.
        DroppedOff end = run.all(DroppedOff.class).get(0);
        assertThat(end.at() - end.ride().at()).isEqualTo((2 + 4 + 8) * 60_000);
        assertThat(end.fare()).isCloseTo(14, within(1e-9));
    }

    @Test
    void aQuoteUsesThePresentSpeedsTimesTheSpeedFactor() {
        Town.Outcome run = Town.ring()
                .withParkedCar()
                .set("run.startTime=11h58m traffic.speedFactor=0.5 traffic.speeds=" + speeds(1, 0.5))
                .request(30, 0, 1)
                .request(300, 1, 2)
                .run();

        assertThat(run.all(Requested.class))
                .map(request -> request.trip().rideMillis())
                .containsExactly(120_000L, 240_000L);
    }

    @Test
    void aStatedDensityFollowsTheDayAndItsScale() {
        Town town = Town.ring()
                .set(
                        "traffic.speed=mfd run.startTime=11h50m traffic.background.density=[10,20] changes.20m.traffic.background.scale=0.5")
                .withParkedCar();

        List<Flowed> steps = town.run().all(Flowed.class);

        assertThat(Stream.of(5, 15, 25).map(minute -> steps.get(minute).density()))
                .containsExactly(10.0, 20.0, 10.0);
        assertThat(steps.get(15).speed()).isLessThan(steps.get(5).speed());
    }

    @Test
    void aProfileDrawsEachTripFromTheRecordsOfItsHourOnAnyDay() {
        Town town = Town.ring()
                .withParkedCar()
                .set("demand.times=profile demand.from= demand.perMinute=20 run.startTime=5h45m")
                .request(5 * 3600, 1, 2)
                .request(86_400 + 5 * 3600 + 59 * 60, 3, 4)
                .request(3 * 86_400 + 6 * 3600, 5, 6);

        List<Trip> trips = town.run().all(Requested.class).stream()
                .map(Requested::trip)
                .filter(trip -> trip.requestTime() < 1_800_000)
                .toList();

        assertThat((double) trips.size()).isCloseTo(600, within(75.0));
        assertThat(trips.stream().filter(trip -> trip.requestTime() < 900_000).map(Trip::origin))
                .containsOnly(1, 3);
        assertThat(trips.stream().filter(trip -> trip.requestTime() >= 900_000).map(Trip::destination))
                .containsOnly(6);
    }

    @Test
    void keysThatWouldDoNothingAreRefused() {
        assertThatThrownBy(() -> Town.ring().set("demand.times=profile").scenario())
                .hasMessageContaining("demand.from: has no effect");
        assertThatThrownBy(() -> Town.ring().set("demand.profile=[1,2]").scenario())
                .hasMessageContaining("unless demand.times is profile");
        assertThatThrownBy(() -> Town.ring()
                        .set("zones.z1.speeds="
                                + Collections.nCopies(7, "9km/h").toString().replace(" ", ""))
                        .scenario())
                .hasMessageContaining("found 7");
    }
}
