package dev.flagfall.benchmarks;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.market.Market;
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

    /** No center, and no drives to busy zones. Only then is each part of the large city like the small one. */
    private static final List<String> EVEN =
            List.of("city.center.origins=1", "city.center.destinations=1", "fleets.rideHail.idle.toBusyZone=0");

    private static final int WARM_UP_RUNS = 3;

    private Metropolis() {}

    /** The argument {@code options} or {@code tenfold} measures only that, after the plain city. */
    public static void main(String[] args) {
        List<String> parts = List.of(args.length == 0 ? new String[] {"options", "tenfold"} : args);
        Settings city = Settings.load("metropolis");
        Place place = Place.grid(city.bind());
        measure("metropolis", city, place, WARM_UP_RUNS, 5);
        if (parts.contains("options")) {
            option("with relocation", city, List.of("relocation.enabled=true"));
            option("with optimal matching", city, List.of("dispatch.matching=optimal"));
            option("with current routes", city, List.of("traffic.routing=current"));
            option(
                    "with ten intervals, 6 to 51 s",
                    city,
                    IntStream.range(0, 10)
                            .mapToObj(zone -> "zones.z" + (zone + 1) + ".interval=" + (6 + 5 * zone) + "s")
                            .toList());
        }
        if (parts.contains("tenfold")) {
            measure("an even city", city.with("even", EVEN), place, 0, 3);
            Settings large = city.with("tenfold", TENFOLD);
            Place largePlace = Place.grid(large.bind());
            measure("ten times the even city", large.with("even", EVEN), largePlace, 1, 1);
            measure("ten times metropolis", large, largePlace, 0, 1);
        }
    }

    private static void option(String title, Settings city, List<String> keys) {
        Settings changed = city.with(title, keys);
        measure(title, changed, Place.grid(changed.bind()), 1, 3);
    }

    /** A place's first run also fills its store of routes. The follow-up counts as work, but not as time. */
    private static void measure(String title, Settings settings, Place place, int warmUps, int runs) {
        Scenario scenario = settings.bind();
        double hours = scenario.run().warmUp().plus(scenario.run().duration()).toMinutes() / 60.0;
        Tally tally = new Tally();
        Market market = Market.of(scenario, place).observedBy(tally);
        double[] seconds = new double[warmUps + runs];
        List<Kpi> kpis = List.of();
        for (int run = 0; run < seconds.length; run++) {
            tally.events = 0;
            Stopwatch watch = new Stopwatch();
            kpis = market.run(run, Engine.inline()).kpis();
            seconds[run] = watch.cpuSeconds() / hours;
        }
        Spread warm = Spread.of(Arrays.copyOfRange(seconds, warmUps, seconds.length));
        System.out.printf(
                Locale.ROOT,
                "%-30s %5.3f s of CPU an hour  (%.3f to %.3f, and %.2f in the first run)%n"
                        + "    the last run: %.2f h with the follow-up, %d events, %s%n",
                title,
                warm.median(),
                warm.least(),
                warm.most(),
                seconds[0],
                tally.lastTime / 3.6e6,
                tally.events,
                kpis.stream()
                        .filter(kpi -> kpi.name().matches("completionRate|delayRatio|emptyDistance"))
                        .map(kpi -> String.format(Locale.ROOT, "%s %.2f", kpi.name(), kpi.value()))
                        .collect(Collectors.joining(", ")));
    }

    /** How much a run had to simulate. */
    private static final class Tally implements Event.Listener {
        long events;
        long lastTime;

        @Override
        public void on(long time, Event event) {
            events++;
            lastTime = time;
        }
    }
}
