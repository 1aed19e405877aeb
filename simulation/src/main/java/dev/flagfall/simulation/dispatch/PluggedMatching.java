package dev.flagfall.simulation.dispatch;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.plugin.MatchingStrategy;
import dev.flagfall.plugin.Offer;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.routing.Conditions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A user's own strategy, held to the rules: it can choose only pairs on offer, and nobody twice. */
final class PluggedMatching implements Matching {
    private static @Nullable Map<String, MatchingStrategy> found;

    private record Pair(
            int request,
            int vehicle,
            String fleet,
            double fare,
            double waitedSeconds,
            double pickupMeters,
            double pickupSeconds)
            implements Offer {}

    private final MatchingStrategy strategy;
    private final Pickups pickups;
    private final List<String> fleets;

    PluggedMatching(MatchingStrategy strategy, RoadNetwork network, double[] radii, List<String> fleets) {
        this.strategy = strategy;
        this.fleets = fleets;
        pickups = new Pickups(network, radii);
    }

    /** Those on the class path, by name. */
    static synchronized Map<String, MatchingStrategy> installed() {
        if (found == null) {
            Map<String, MatchingStrategy> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            try {
                for (MatchingStrategy each :
                        ServiceLoader.load(MatchingStrategy.class, MatchingStrategy.class.getClassLoader())) {
                    if (byName.put(each.name(), each) != null) {
                        throw new InputException("plug-ins", 0, "two matching strategies are named " + each.name());
                    }
                }
            } catch (ServiceConfigurationError | LinkageError e) {
                throw new InputException("plug-ins", 0, "one cannot be loaded: " + e.getMessage());
            }
            found = byName;
        }
        return found;
    }

    @Override
    public List<Match> match(
            long now,
            List<? extends Request> requests,
            int earlier,
            Vacancies vehicles,
            Conditions conditions,
            RandomStream random) {
        List<Offer> offers = new ArrayList<>();
        pickups.forEach(now, requests, vehicles, conditions, (request, vehicle, metres, millis) -> {
            Request call = requests.get(request);
            int fleet = vehicles.fleet(vehicle);
            offers.add(new Pair(
                    request,
                    vehicle,
                    fleets.get(fleet),
                    call.fare(fleet),
                    (now - call.madeAt()) / 1000.0,
                    metres,
                    millis / 1000.0));
        });
        List<Match> matches = new ArrayList<>();
        BitSet answered = new BitSet();
        BitSet taken = new BitSet();
        for (Offer chosen : offers.isEmpty() ? offers : strategy.choose(offers)) {
            if (!(chosen instanceof Pair pair)) {
                throw new IllegalStateException("the strategy " + strategy.name() + " chose what was not on offer");
            }
            if (!answered.get(pair.request) && !taken.get(pair.vehicle)) {
                answered.set(pair.request);
                taken.set(pair.vehicle);
                matches.add(new Match(pair.request, pair.vehicle));
            }
        }
        return matches;
    }

    @Override
    public boolean wantsVehiclesById() {
        return true;
    }
}
