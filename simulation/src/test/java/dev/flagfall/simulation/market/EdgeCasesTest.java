package dev.flagfall.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.engine.Schedule;
import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.market.Town.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EdgeCasesTest {
    @Test
    void aTripThatEndsWhereItStartsPaysTheBaseFareAndFreesTheCar() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("fleets.car.fare.base=3")
                .request(0, 0, 0)
                .request(1, 0, 0)
                .run();

        assertThat(run.kpi("served")).isEqualTo(2);
        assertThat(run.kpi("totalPaid")).isEqualTo(6);
        assertThat(run.kpi("utilization")).isNull();
    }

    @Test
    void withNoVehiclesEveryoneGivesUp() {
        Outcome run = Town.hangzhou()
                .set("fleets.rideHail.size=0 fleets.taxi.size=0 run.accounting=steady")
                .run();

        assertThat(run.kpi("outcomeShare.gaveUp")).isEqualTo(1);
        assertThat(List.of("utilization", "driverProfit.taxi", "pickupTime", "waitTime.p90"))
                .allMatch(name -> run.kpi(name) == null);
        assertThat(run.replication().responses().get("demand.hailShare")).isStrictlyBetween(0.0, 0.5);
    }

    @Test
    void withNoDemandDriversOnlyHaveCosts() {
        Outcome run = Town.hangzhou().set("demand.perMinute=0").run();

        assertThat(run.kpi("requests")).isZero();
        assertThat(run.kpi("passengerCost")).isNull();
        assertThat(run.kpi("outcomeShare.app")).isNull();
        assertThat(run.kpi("driverProfit.rideHail")).isCloseTo(-(15 * 0.5 + 20 * 0.5), within(1e-9));
    }

    @Test
    void anEmptyFleetHasNoProfitPerDriverAndItsFareBindsNobody() {
        Town town = Town.hangzhou().set("fleets.rideHail.size=0");
        Outcome run = town.run();

        assertThat(run.kpi("driverProfit.rideHail")).isNull();
        assertThat(run.kpi("totalDriverProfit.rideHail")).isZero();
        assertThat(run.kpi("served"))
                .isPositive()
                .isEqualTo(town.set("fleets.rideHail.fare.perKm=0.1").run().kpi("served"));
    }

    @Test
    void demandOfTwentyTimesTheSupplyKeepsOnlyThoseStillWaiting() {
        List<Schedule> schedules = new ArrayList<>();
        Engine spy = schedule -> {
            schedules.add(schedule);
            return Engine.inline().host(schedule);
        };

        // 220 vehicles serve about 20 trips a minute.
        Outcome run = Town.hangzhou()
                .set("fleets.rideHail.size=140 fleets.taxi.size=80 demand.perMinute=800 run.duration=2h")
                .run(1, spy);

        assertThat(run.kpi("outcomeShare.gaveUp")).isGreaterThan(0.8);
        assertThat(schedules.get(0).slots()).isLessThan(220 + 400 * 12);
    }

    @Test
    void aHundredThousandIdleVehiclesFitInTheHeap() {
        Outcome run = Town.hangzhou()
                .set("fleets.rideHail.size=100000 run.duration=10m")
                .run();

        assertThat(run.kpi("served")).isEqualTo(run.kpi("requests"));
        assertThat(run.kpi("pickupTime")).isZero();
    }

    @Test
    void vehiclesTurnAroundAtADeadEnd() {
        RoadNetwork.Builder lane = new RoadNetwork.Builder();
        lane.link(lane.node("a", 0, 0), lane.node("b", 500, 0), 500, 60).link(1, 0, 500, 60);

        Outcome run =
                Town.ring().on(lane.build()).withStreetTaxi().request(200, 1, 0).run();

        assertThat(run.all(Boarded.class)).extracting(Boarded::at).containsExactly(300_000L);
    }

    @Test
    void aNetworkOfOnlyZeroLengthLinksDoesNotHang() {
        RoadNetwork.Builder dot = new RoadNetwork.Builder();
        dot.link(dot.node("a", 0, 0), dot.node("b", 0, 0), 0, 0).link(1, 0, 0, 0);

        Outcome run =
                Town.ring().on(dot.build()).withStreetTaxi().request(200, 1, 0).run();

        assertThat(run.kpi("served")).isEqualTo(1);
        assertThat(run.kpi("emptyDistance")).isZero();
    }
}
