package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flagfall.config.scenario.Fare;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The files of a town whose trips flagfall itself simulated, from 7:00 to 10:00, at known speeds and a known fare. */
record KnownTown(Path network, Path trips) {
    /** In km/h, by zone and by hour from 7:00. No effect of the zone times one of the hour gives them. */
    static final double[][] SPEEDS = {{30, 14, 22}, {18, 26, 12}, {24, 24, 36}, {11, 16, 28}};

    static final Fare FARE = new Fare(2.5, 1.3, 0.35);

    /** Trips a minute, by hour from 7:00. */
    static final double[] DEMAND = {10, 20, 15};

    private static final int SIDE = 10;
    private static final int BLOCK = 400;

    static KnownTown simulateIn(Path dir) throws IOException {
        KnownTown town = new KnownTown(dir.resolve("town.json"), dir.resolve("records.csv"));
        Files.writeString(town.network, roads());
        StringBuilder truth =
                new StringBuilder("""
                run: {startTime: 7h, warmUp: 0, duration: 3h, replications: 1}
                city: {network: town.json}
                demand: {perMinute: 1, profile: %s}
                fleets: {car: {size: 400, cruising: park, fare: {base: %s, perKm: %s, perMinute: %s}}}
                traffic: {zones: 4}
                zones:
                """.formatted(byHour(DEMAND, ""), FARE.base(), FARE.perKm(), FARE.perMinute()));
        for (int zone = 0; zone < SPEEDS.length; zone++) {
            truth.append("  z%d: {speeds: %s}\n".formatted(zone + 1, byHour(SPEEDS[zone], "km/h")));
        }
        flagfall("run", Files.writeString(dir.resolve("truth.yaml"), truth), "--out", dir.resolve("truth"))
                .ok();
        StringBuilder records = new StringBuilder(
                "pickup_datetime,duration_seconds,pickup_x,pickup_y,dropoff_x,dropoff_y,fare,distance_km\n");
        for (JsonNode trip : new ObjectMapper()
                .readTree(dir.resolve("truth/trips.json").toFile())
                .get("trips")) {
            double boarded = trip.path("boarded").asDouble(Double.POSITIVE_INFINITY);
            if (trip.hasNonNull("arrived") && boarded < 3 * 3600) {
                records.append(String.format(
                        Locale.ROOT,
                        "%s,%.0f,%s,%s,%.2f,%.2f\n",
                        LocalDateTime.of(2024, 5, 6, 7, 0).plusSeconds((long) boarded),
                        trip.get("arrived").asDouble() - boarded,
                        position(trip.get("origin").asInt()),
                        position(trip.get("destination").asInt()),
                        trip.get("fare").asDouble(),
                        trip.get("km").asDouble()));
            }
        }
        Files.writeString(town.trips, records);
        return town;
    }

    private static List<String> byHour(double[] fromSeven, String unit) {
        return IntStream.range(0, 24)
                .mapToObj(hour -> fromSeven[Math.max(0, Math.min(2, hour - 7))] + unit)
                .toList();
    }

    private static String position(int node) {
        return BLOCK * (1 + node % SIDE) + "," + BLOCK * (1 + node / SIDE);
    }

    /** A grid whose links differ in speed. */
    private static String roads() {
        List<String> nodes = new ArrayList<>();
        List<String> links = new ArrayList<>();
        for (int node = 0; node < SIDE * SIDE; node++) {
            nodes.add("{\"id\": %d, \"x\": %s}".formatted(node, position(node).replace(",", ", \"y\": ")));
            for (int other : new int[] {node % SIDE > 0 ? node - 1 : -1, node - SIDE}) {
                if (other >= 0) {
                    links.add("{\"source\": %d, \"target\": %d, \"speed_kph\": %d}"
                            .formatted(node, other, 35 + (7 * node + other) % 17));
                }
            }
        }
        return "{\"nodes\": %s, \"links\": %s}".formatted(nodes, links);
    }
}
