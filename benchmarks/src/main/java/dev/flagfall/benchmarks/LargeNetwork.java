package dev.flagfall.benchmarks;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.engine.Engine;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/** An hour of 10,000 vehicles on a network of over 200,000 nodes, from the reading of its files to the KPIs. */
public final class LargeNetwork {
    private static final int SIDE = 450;
    private static final double BLOCK_DEGREES = 0.0007;

    /** Trips go between any two nodes of a city 35 km long, which is far harder to route than real demand. */
    private static final String SCENARIO = """
            run: {duration: 1h, warmUp: 0s, replications: 1}
            demand: {perMinute: 400}
            fleets: {rideHail: {size: 10000, fare: {perKm: 2}}}
            """;

    /** How the streets are laid out. */
    private enum Plan {
        /** Side streets, some missing or one-way, between avenues and motorways. */
        CITY,
        /** All alike, so that countless routes nearly tie. */
        EVEN,
        /** Each with a speed of its own, so that no road stands out. */
        RANDOM
    }

    private LargeNetwork() {}

    /** The arguments choose among {@code city}, {@code even} and {@code random}. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("flagfall-network");
        Path nodes = folder.resolve("node.csv");
        Path links = folder.resolve("link.csv");
        try {
            for (Plan plan : Plan.values()) {
                if (args.length == 0 || List.of(args).contains(plan.name().toLowerCase(Locale.ROOT))) {
                    write(plan, nodes, links);
                    measure(plan, folder);
                }
            }
        } finally {
            Files.deleteIfExists(nodes);
            Files.deleteIfExists(links);
            Files.delete(folder);
        }
    }

    private static void write(Plan plan, Path nodeFile, Path linkFile) throws IOException {
        Random random = new Random(1);
        double jitter = plan == Plan.CITY ? 0.4 : 0;
        try (PrintWriter nodes = new PrintWriter(Files.newBufferedWriter(nodeFile));
                PrintWriter links = new PrintWriter(Files.newBufferedWriter(linkFile))) {
            nodes.println("id,lon,lat");
            links.println("from,to,directed,speed_kmh");
            for (int node = 0; node < SIDE * SIDE; node++) {
                int row = node / SIDE;
                int column = node % SIDE;
                nodes.println(node + "," + (10 + BLOCK_DEGREES * (column + jitter * random.nextDouble())) + ","
                        + (40 + BLOCK_DEGREES * (row + jitter * random.nextDouble())));
                if (column > 0) {
                    street(plan, node, node - 1, row, random, links);
                }
                if (row > 0) {
                    street(plan, node, node - SIDE, column, random, links);
                }
            }
        }
    }

    private static void street(Plan plan, int a, int b, int line, Random random, PrintWriter links) {
        int kmh = switch (plan) {
            case CITY -> line % 64 == 32 ? 90 : line % 8 == 0 ? 50 : 30;
            case EVEN -> 30;
            case RANDOM -> 20 + random.nextInt(41);
        };
        double fate = plan == Plan.CITY && kmh == 30 ? random.nextDouble() : 1;
        if (fate > 0.1) {
            links.println((line % 2 == 0 ? a + "," + b : b + "," + a) + "," + (fate < 0.3) + "," + kmh);
        }
    }

    private static void measure(Plan plan, Path folder) {
        Stopwatch watch = new Stopwatch();
        Setup setup = Setup.of(
                Settings.parse("large", SCENARIO, Reach.ANYWHERE).with("--network", List.of("city.network=" + folder)));
        double reading = watch.seconds();
        List<Kpi> kpis = setup.market().run(1, Engine.inline()).kpis();
        System.out.printf(
                Locale.ROOT,
                "%-7s %,d nodes, %,d links: %.1f s, of which %.1f s to read and prepare; %.1f s of CPU  %s%n",
                plan.name().toLowerCase(Locale.ROOT),
                setup.place().network().nodes(),
                setup.place().network().links(),
                watch.seconds(),
                reading,
                watch.cpuSeconds(),
                kpis.stream()
                        .filter(kpi -> kpi.name().matches("requests|served|utilization"))
                        .map(kpi -> String.format(Locale.ROOT, "%s %.2f", kpi.name(), kpi.value()))
                        .collect(Collectors.joining(", ")));
    }
}
