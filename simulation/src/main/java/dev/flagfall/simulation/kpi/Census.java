package dev.flagfall.simulation.kpi;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.events.MarketEvent.Began;
import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.events.MarketEvent.Enlisted;
import dev.flagfall.simulation.events.MarketEvent.Flowed;
import dev.flagfall.simulation.events.MarketEvent.GaveUp;
import dev.flagfall.simulation.events.MarketEvent.Requested;
import dev.flagfall.simulation.events.MarketEvent.Seen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Who is in the city now, and where. */
public final class Census implements Event.Listener {
    private final RoadNetwork network;
    private final List<String> fleets;
    private final int[] waitingAt;
    private final int[] byActivity = new int[Activity.values().length];
    private final int[] byFleet;
    private final List<MapFrame.Car> seen = new ArrayList<>();
    private final Map<Integer, Flowed> zones = new TreeMap<>();
    private final boolean hasBackground;

    public Census(Scenario scenario, RoadNetwork network) {
        this.network = network;
        fleets = List.copyOf(scenario.fleets().keySet());
        hasBackground = scenario.traffic().hasBackground();
        waitingAt = new int[network.nodes()];
        byFleet = new int[fleets.size()];
    }

    @Override
    public void on(long time, Event event) {
        if (event instanceof Began began) {
            count(began.was(), -1);
            count(began.activity(), 1);
        } else if (event instanceof Requested requested) {
            waitingAt[requested.trip().origin()]++;
        } else if (event instanceof Boarded boarded) {
            waitingAt[boarded.trip().origin()]--;
        } else if (event instanceof GaveUp gaveUp) {
            waitingAt[gaveUp.trip().origin()]--;
        } else if (event instanceof Enlisted enlisted) {
            count(enlisted.was(), -1);
            count(enlisted.crew(), 1);
        } else if (event instanceof Flowed flowed) {
            zones.put(flowed.zone(), flowed);
        } else if (event instanceof Seen car) {
            seen.add(new MapFrame.Car(car.vehicle(), car.crew().fleet(), car.activity(), car.x(), car.y()));
        }
    }

    private void count(@Nullable Activity activity, int change) {
        if (activity != null) {
            byActivity[activity.ordinal()] += change;
        }
    }

    private void count(@Nullable Crew crew, int change) {
        if (crew != null) {
            byFleet[crew.fleet()] += change;
        }
    }

    public int vehicles() {
        return Arrays.stream(byFleet).sum();
    }

    public List<Kpi> counts() {
        List<Kpi> counts = new ArrayList<>();
        counts.add(Kpi.of("waiting", Kpi.COUNT, Arrays.stream(waitingAt).sum()));
        counts.add(Kpi.of("vacant", Kpi.COUNT, byActivity[Activity.VACANT.ordinal()]));
        counts.add(Kpi.of("pickingUp", Kpi.COUNT, byActivity[Activity.PICKING_UP.ordinal()]));
        counts.add(Kpi.of("occupied", Kpi.COUNT, byActivity[Activity.OCCUPIED.ordinal()]));
        for (int fleet = 0; fleet < byFleet.length; fleet++) {
            counts.add(Kpi.of("vehicles." + fleets.get(fleet), Kpi.COUNT, byFleet[fleet]));
        }
        if (hasBackground) {
            counts.add(Kpi.of(
                    "background",
                    Kpi.COUNT,
                    zones.values().stream().mapToInt(Flowed::background).sum()));
        }
        return counts;
    }

    /** With the vehicles that zones have seen since the last frame. */
    public MapFrame frame(long time) {
        List<MapFrame.Queue> queues = IntStream.range(0, waitingAt.length)
                .filter(node -> waitingAt[node] > 0)
                .mapToObj(node -> new MapFrame.Queue(network.x(node), network.y(node), waitingAt[node]))
                .toList();
        List<MapFrame.Car> cars = seen.stream().limit(MapFrame.MAX_CARS).toList();
        seen.clear();
        return new MapFrame(time, cars, vehicles(), queues, List.copyOf(zones.values()));
    }
}
