package dev.flagfall.api.live;

import dev.flagfall.api.report.Json;
import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.events.MarketEvent;
import dev.flagfall.simulation.kpi.MapFrame;
import dev.flagfall.simulation.traffic.ZoneMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.pekko.util.ByteString;

/** The roads and what is on them, in columns of whole meters, which are small to send and quick to draw. */
final class MapJson {
    /** @param node one in its middle */
    private record Zone(String name, int node) {}

    private MapJson() {}

    static ByteString of(RoadNetwork network, ZoneMap zones) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put(
                "x",
                IntStream.range(0, network.nodes())
                        .mapToLong(node -> Math.round(network.x(node)))
                        .toArray());
        json.put(
                "y",
                IntStream.range(0, network.nodes())
                        .mapToLong(node -> Math.round(network.y(node)))
                        .toArray());
        json.put("from", IntStream.range(0, network.links()).map(network::from).toArray());
        json.put("to", IntStream.range(0, network.links()).map(network::to).toArray());
        json.put("zone", IntStream.range(0, network.links()).map(zones::ofLink).toArray());
        json.put(
                "zones",
                IntStream.range(0, zones.zones())
                        .mapToObj(zone -> new Zone(zones.names().get(zone), zones.middle(zone)))
                        .toList());
        return ByteString.fromArrayUnsafe(Json.compact(json));
    }

    static ByteString of(MapFrame frame) {
        Map<String, Object> waiting = new LinkedHashMap<>();
        waiting.put("x", column(frame.queues(), MapFrame.Queue::x));
        waiting.put("y", column(frame.queues(), MapFrame.Queue::y));
        waiting.put("count", column(frame.queues(), MapFrame.Queue::passengers));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("time", Snapshot.seconds(frame.time()));
        json.put("vehicles", frame.vehicles());
        json.put("id", column(frame.cars(), MapFrame.Car::id));
        json.put("x", column(frame.cars(), MapFrame.Car::x));
        json.put("y", column(frame.cars(), MapFrame.Car::y));
        json.put("state", column(frame.cars(), car -> car.activity().ordinal()));
        json.put("fleet", column(frame.cars(), MapFrame.Car::fleet));
        json.put("waiting", waiting);
        Map<String, Object> zones = new LinkedHashMap<>();
        zones.put("speed", column(frame.zones(), zone -> 3.6 * zone.speed()));
        zones.put("percentOfFreeFlow", column(frame.zones(), zone -> 100 * zone.fluency()));
        zones.put("queued", column(frame.zones(), MarketEvent.Flowed::queued));
        json.put("zones", zones);
        return ByteString.fromArrayUnsafe(Json.compact(json));
    }

    private static <T> long[] column(List<T> rows, ToDoubleFunction<T> figure) {
        return rows.stream().mapToDouble(figure).mapToLong(Math::round).toArray();
    }
}
