package dev.flagfall.simulation.calibration;

import static dev.flagfall.simulation.calibration.Calibration.duration;
import static dev.flagfall.simulation.calibration.Calibration.format;
import static dev.flagfall.simulation.calibration.Calibration.rounded;

import dev.flagfall.config.scenario.Fare;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.calibration.CityFit.Unknown;
import java.util.ArrayList;
import java.util.List;

/** What trip records cannot tell. Each is listed for the report, and a default that stands in is written as a key. */
final class Assumptions {
    private final Keys keys;
    private final Scenario scenario;
    private final List<Unknown> unknowns = new ArrayList<>();

    Assumptions(Keys keys, Scenario scenario) {
        this.keys = keys;
        this.scenario = scenario;
        ofMarket();
    }

    private void ofMarket() {
        String patience = duration(scenario.passengers().patience().toSeconds());
        keys.offer("passengers.patience", patience, "Assumed: records show no waits.");
        unknowns.add(new Unknown("Patience", "passengers wait " + patience + " for a match (passengers.patience)"));
        unknowns.add(new Unknown(
                "Unserved demand",
                scenario.demand().scale() == 1
                        ? "none: the recorded trips are all that anyone asked for (demand.scale)"
                        : "the demand is " + rounded(scenario.demand().scale())
                                + " times the recorded trips (demand.scale)"));
        keys.offer(
                "demand.scale",
                "1",
                "Assumed: records show only those who got a ride, from those who kept the records.");
        scenario.fleets().forEach((name, fleet) -> {
            String key = "fleets." + name;
            keys.offer(key + ".driverShare", rounded(fleet.driverShare()), "Assumed.");
            unknowns.add(new Unknown(
                    "Drivers of " + name,
                    format(
                            "keep %.0f%% of app fares, and pay %s a km and %s an hour (%s.driverShare, .cost)",
                            100 * fleet.driverShare(),
                            rounded(fleet.cost().perKm()),
                            rounded(fleet.cost().perHour()),
                            key)));
            unknowns.add(new Unknown(
                    "Vacant vehicles of " + name,
                    (keys.isGiven(key + ".size")
                                    ? ""
                                    : format("at least %.0f%% of the fleet; ", 100 * (1 - Calibration.OCCUPANCY)))
                            + format("their cruising is %s (%s.size, .cruising)", fleet.cruising(), key)));
        });
        unknowns.add(new Unknown(
                "The value of time",
                rounded(scenario.passengers().valueOfTimePerMinute()) + " a minute (passengers.valueOfTimePerMinute)"));
    }

    void ofFare(Fare fare) {
        unknowns.add(new Unknown(
                "Fares",
                "these records have none, so a fleet without a fare charges "
                        + rounded(fare.perKm().now()) + " a km"));
    }

    /** @param share of travelers who hail */
    void ofTransit(double share) {
        unknowns.add(new Unknown(
                "Those who took transit",
                format("%.0f%% of all travelers (transit, equilibrium.modeSensitivity)", 100 * (1 - share))));
    }

    /** @param emptySpeed how it was set, in words */
    void ofRoads(String emptySpeed) {
        unknowns.add(new Unknown("A zone's speed when empty", emptySpeed + " (zones.NAME.freeFlowSpeed)"));
        unknowns.add(new Unknown(
                "The roads' capacity",
                "flow peaks at " + rounded(scenario.traffic().mfd().criticalDensity())
                        + " vehicles on a km of lane (traffic.mfd.criticalDensity)"));
    }

    List<Unknown> all() {
        return unknowns;
    }
}
