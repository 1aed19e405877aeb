package dev.flagfall.simulation.traffic;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Traffic;
import java.util.List;
import java.util.Objects;

/**
 * What a scenario states of one zone's traffic through the day.
 *
 * @param factor the multiple of each link's free-flow speed, where speeds do not follow the traffic
 * @param background how many other cars are on its roads, beside those whose trips are simulated
 */
public record Timetable(Daily factor, Daily background) {

    public static Timetable of(Scenario scenario, ZoneMap zones, int zone) {
        Traffic traffic = scenario.inZone(zones.names().get(zone)).traffic();
        long start = scenario.run().startTime().toMillis();
        double linkSpeed = zones.linkSpeed(zone);
        List<Double> speeds = Objects.requireNonNullElse(traffic.speeds(), List.of(linkSpeed));
        List<Double> densities = Objects.requireNonNullElse(traffic.background().density(), List.of(0.0));
        return new Timetable(
                new Daily(speeds, start, speed -> speed / linkSpeed * traffic.speedFactor()),
                new Daily(densities, start, density -> density * zones.laneKm(zone)));
    }
}
