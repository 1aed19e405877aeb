package dev.flagfall.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.market.Market;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The CPU time of a simulated hour of {@code metropolis}. It is the whole process's, with garbage collection. */
public final class Metropolis {
    /** Ten times the nodes, zones, vehicles and trips. Trips keep their length, and the center its width in meters. */
    private static final List<String> TENFOLD = List.of(
            "city.grid.size=101",
            "city.center.spread=0.062",
            "traffic.zones=100",
            "fleets.rideHail.size=50000",
            "demand.scale=10",
            "traffic.background.scale=10");

    private static final int WARM_UP_RUNS = 3;

    private Metropolis() {}

    /** The argument {@code options} or {@code tenfold} measures only that, after the plain city. */
    public static void main(String[] args) {
        List<String> parts = List.of(args.length == 0 ? new String[] {"options", "tenfold"} : args);
        measure("metropolis", List.of(), WARM_UP_RUNS, 5);
        if (parts.contains("options")) {
            measure("with relocation", List.of("relocation.enabled=true"), 1, 3);
            measure("with optimal matching", List.of("dispatch.matching=optimal"), 1, 3);
            measure("with current routes", List.of("traffic.routing=current"), 1, 3);
            measure(
                    "with ten intervals, 6 to 51 s",
                    IntStream.range(0, 10)
                            .mapToObj(zone -> "zones.z" + (zone + 1) + ".interval=" + (6 + 5 * zone) + "s")
                            .toList(),
                    1,
                    3);
        }
        if (parts.contains("tenfold")) {
            measure("ten times the city", TENFOLD, 1, 1);
        }
    }

    /** The runs that warm the code up also fill the store of routes. The follow-up counts as work, but not as time. */
    private static void measure(String title, List<String> keys, int warmUps, int runs) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        Scenario scenario = Settings.load("metropolis").with(title, keys).bind();
        double hours = scenario.run().warmUp().plus(scenario.run().duration()).toMinutes() / 60.0;
        Market market = Market.of(scenario, Place.grid(scenario));
        double[] seconds = new double[warmUps + runs];
        List<Kpi> kpis = List.of();
        for (int run = 0; run < seconds.length; run++) {
            long before = system.getProcessCpuTime();
            kpis = market.run(run, Engine.inline()).kpis();
            seconds[run] = (system.getProcessCpuTime() - before) / 1e9 / hours;
        }
        Arrays.sort(seconds, warmUps, seconds.length);
        System.out.printf(
                Locale.ROOT,
                "%-30s %5.2f s of CPU an hour  (%.2f to %.2f, and %.2f in the first run)  %s%n",
                title,
                seconds[warmUps + runs / 2],
                seconds[warmUps],
                seconds[seconds.length - 1],
                seconds[0],
                kpis.stream()
                        .filter(kpi -> kpi.name().matches("completionRate|delayRatio"))
                        .map(kpi -> String.format(Locale.ROOT, "%s %.2f", kpi.name(), kpi.value()))
                        .collect(Collectors.joining(", ")));
    }
}
