package dev.flagfall.api.metrics;

import io.micrometer.core.instrument.Tags;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How some figures of a run are exported, under Prometheus's names and in its base units.
 *
 * @param figures their names, with any label's value as the first group
 */
record KpiGauge(Pattern figures, String meter, String label, double scale, String help) {
    private static final List<KpiGauge> ALL = List.of(
            of(
                    "passengerCost",
                    "passenger.cost",
                    "",
                    1,
                    "Mean cost of a trip to its passenger, time included, in the run's currency."),
            of(
                    "driverProfit\\.(.+)",
                    "driver.profit",
                    "fleet",
                    1,
                    "Profit of one driver over the window, in the run's currency."),
            of(
                    "platformProfit",
                    "platform.profit",
                    "",
                    1,
                    "Profit of the platform over the window, in the run's currency."),
            of("utilization", "utilization.ratio", "", 1, "Paid distance over all distance."),
            of("outcomeShare\\.(.+)", "outcome.ratio", "outcome", 1, "Share of passengers with each outcome."),
            of("hailShare", "hail.ratio", "", 1, "Share of travelers who hail."),
            of("(answer|pickup|wait)Time", "mean.wait.seconds", "stage", 60, "Mean simulated wait."),
            of(
                    "emptyDistance",
                    "empty.distance.meters",
                    "",
                    1000,
                    "Distance driven without a passenger over the window."),
            of("delayRatio", "delay.ratio", "", 1, "Time in traffic over the time on empty roads."),
            of("zoneSpeed\\.(.+)", "zone.speed.meters.per.second", "zone", 1 / 3.6, "Mean speed in a congested zone."),
            of("zoneQueue\\.(.+)", "zone.queued.vehicles", "zone", 1, "Vehicles queued to leave a zone, on average."),
            of("waiting", "waiting.passengers", "", 1, "Passengers who are waiting now."),
            of("(vacant|pickingUp|occupied)", "vehicles", "state", 1, "Vehicles in each state now."),
            of("vehicles\\.(.+)", "fleet.vehicles", "fleet", 1, "Vehicles in each fleet now."));

    private static KpiGauge of(String figures, String meter, String label, double scale, String help) {
        return new KpiGauge(Pattern.compile(figures), "flagfall." + meter, label, scale, help);
    }

    static Optional<KpiGauge> find(String figure) {
        return ALL.stream()
                .filter(gauge -> gauge.figures.matcher(figure).matches())
                .findFirst();
    }

    Tags tags(String figure) {
        Matcher name = figures.matcher(figure);
        return name.matches() && !label.isEmpty() ? Tags.of(label, name.group(1)) : Tags.empty();
    }
}
