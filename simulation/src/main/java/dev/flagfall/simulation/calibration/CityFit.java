package dev.flagfall.simulation.calibration;

import static dev.flagfall.simulation.calibration.Calibration.format;
import static dev.flagfall.simulation.calibration.Calibration.rounded;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Fare;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.calibration.Calibration.Derived;
import dev.flagfall.simulation.routing.Route;
import dev.flagfall.simulation.traffic.ZoneMap;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits a whole scenario to trip records, and tries it on those that it kept out of the fit. */
public final class CityFit {
    /** More rides than this tell the speeds no better. A network too large for stored routes gets a fifth. */
    private static final int MOST_RIDES = 100_000;

    private static final int MOST_ZONES = 24;
    private static final int LEAST_NODES_IN_ZONE = 20;
    private static final int LEAST_TRIPS = 30;
    private static final double LEAST_HAILING = 0.01;

    /** The keys that {@link Calibration} derives and a fit of the whole day finds better. */
    private static final String REFITTED = "demand\\.from|traffic\\.speedFactor|fleets\\..*";

    /** One zone's mean speed in each hour from midnight. */
    public record ZoneSpeeds(String zone, List<Double> kmPerHour) {}

    /** Something that trip records cannot tell, and what stands in for it. */
    public record Unknown(String what, String assumed) {}

    /**
     * A calibrated scenario, and what its report tells.
     *
     * @param notes for the scenario's file, by key or section
     * @param period the records that it rests on, in words
     * @param hours those of the day that have fitted speeds
     * @param kept the keys that would have been fitted, had they not been given
     * @param served the share of recorded trips that the simulation served. Null if there were none in its window
     * @param speedError in a congested scenario, the largest error of a zone's speed in a simulated hour
     */
    public record Result(
            Settings settings,
            Scenario scenario,
            Map<String, String> notes,
            String period,
            int trips,
            int fitted,
            List<Integer> hours,
            List<ZoneSpeeds> speeds,
            List<String> kept,
            List<Unknown> unknowns,
            @Nullable Double served,
            @Nullable Double speedError,
            Validation heldOut,
            List<String> warnings) {}

    private final Keys keys;
    private final Scenario derived;
    private final Place place;
    private final Days days;
    private final ZoneMap zones;
    private final List<Passage> rides;
    private final @Nullable SpeedFit speeds;
    private final Assumptions assumptions;
    private final List<String> warnings = new ArrayList<>();

    /**
     * Fits the keys, and simulates the records once or a few times.
     *
     * @param derived the scenario that {@code given} makes with the {@code defaults} that {@link Calibration} finds
     * @param place has the trip records
     * @param rehearsing hears of each simulation as it begins
     */
    public static Result of(
            Settings given, Scenario derived, List<Derived> defaults, Place place, Runnable rehearsing) {
        return new CityFit(given, derived, defaults, place).fit(rehearsing);
    }

    private CityFit(Settings given, Scenario derived, List<Derived> defaults, Place place) {
        this.derived = derived;
        this.place = place;
        keys = new Keys(given, place);
        defaults.stream()
                .filter(each -> !each.key().matches(REFITTED))
                .forEach(each -> keys.set(each.key(), each.value(), noteOn(each)));
        days = chooseDays();
        long count = days.trips().count();
        if (count < LEAST_TRIPS) {
            throw new InputException(
                    String.valueOf(derived.demand().trips()),
                    0,
                    format(
                            "calibration needs at least %d trips on the network, and the period has %d; flagfall run takes fewer",
                            LEAST_TRIPS, count));
        }
        setDemand();
        assumptions = new Assumptions(keys, derived);
        zones = ZoneMap.of(derived.with("traffic.zones", zoneCount()).with("traffic.speeds", List.of(1.0)), place);
        rides = sample();
        speeds = SpeedFit.of(rides, zones.zones()).orElse(null);
    }

    private static String noteOn(Derived key) {
        String reason = key.reason();
        return key.key().startsWith("run.") ? "" : Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".";
    }

    private Days chooseDays() {
        TripTable trips = Objects.requireNonNull(place.trips());
        LocalDateTime from = derived.demand().from();
        if (from == null || !keys.isGiven("demand.from")) {
            return Days.around(trips, Period.busiest(trips));
        }
        long start = TripTable.secondOf(from);
        long seconds = derived.run().warmUp().plus(derived.run().duration()).toSeconds();
        return Days.within(trips, new Period(start, start + seconds));
    }

    private void setDemand() {
        double peak = days.peakPerMinute();
        String unseen = Hours.spans(hour -> !days.covers(hour));
        keys.set("demand.from", "");
        keys.set("demand.resample", "");
        keys.set(
                "demand.times",
                "profile",
                "Each traveler makes the trip of a record from the same hour. With `records`, they are replayed instead.");
        keys.set("demand.perMinute", rounded(peak), "Fitted: the recorded trips a minute in the busiest hour.");
        keys.set(
                "demand.profile",
                Hours.list(hour -> days.perMinute(hour) / peak, ""),
                "Fitted: the share of that in each hour from midnight."
                        + (unseen.isEmpty() ? "" : " There are no records from " + unseen + "."));
        keys.note("run", "The times of day of the records' busiest stretch, of which the first part is the warm-up.");
    }

    /** Adds the travelers who chose transit, so that at equilibrium as many hail as the records show. */
    private void setHailShare(double share) {
        keys.set(
                "demand.hailShare",
                rounded(share),
                "The share who would hail at the simulated costs. It rests on the assumed transit and modeSensitivity.");
        keys.set(
                "demand.perMinute",
                rounded(days.peakPerMinute() / share),
                "Fitted: the recorded trips a minute in the busiest hour, over hailShare.");
        assumptions.ofTransit(share);
    }

    /** More rides can tell more zones apart. */
    private int zoneCount() {
        if (keys.isGiven("traffic.zones") || place.zones() != null) {
            return derived.traffic().zones();
        }
        long timed = days.trips()
                .filter(trip -> !Days.isHeldOut(trip) && days.table().rideSeconds(trip) > 0)
                .count();
        int most = Math.min(MOST_ZONES, place.network().nodes() / LEAST_NODES_IN_ZONE);
        return Math.max(1, Math.min(most, (int) Math.sqrt(timed / 50.0)));
    }

    /** The rides to fit, and about as many from each hour where there are too many. */
    private List<Passage> sample() {
        TripTable trips = days.table();
        int most = place.router().storesRoutes() ? MOST_RIDES : MOST_RIDES / 5;
        double inHour = (double) most / Hours.all().filter(days::covers).count();
        return days.trips()
                .filter(trip -> !Days.isHeldOut(trip)
                        && Days.lot(trip) < Days.HELD_OUT + inHour / days.count(Days.hourOf(trips.pickup(trip))))
                .mapToObj(trip -> {
                    Route route = place.router().route(trips.origin(trip), trips.destination(trip));
                    return new Passage(Ride.of(trips, trip, route), trips.pickup(trip), route, place.network(), zones);
                })
                .toList();
    }

    private Result fit(Runnable rehearsing) {
        setFares();
        FleetFit fleets = new FleetFit(keys, derived, days, rideSeconds());
        TrafficKeys traffic = speeds == null ? null : new TrafficKeys(keys, zones, speeds);
        Trials trials = new Trials(keys, place, days, zones, fleets, setTraffic(traffic), rehearsing);
        if (Rehearsal.hasHailShare(derived)) {
            setHailShare(Math.max(LEAST_HAILING, trials.hailShare()));
        } else if (derived.demand().modeChoice()) {
            warnings.add(
                    "With passengers.priceSensitivity, some of the recorded travelers choose transit. Raise demand.perMinute until a run has as many requests as the records.");
        }
        double oneSpeed = speeds == null ? Double.NaN : speeds.meanSpeed();
        return result(trials, Validation.of(trials.heldOut(), days.table(), oneSpeed), traffic);
    }

    private void setFares() {
        Optional<Fare> fitted =
                FareFit.closest(rides.stream().map(Passage::ride).toList());
        Fare fare = fitted.orElse(Calibration.ASSUMED_FARE);
        for (String name : derived.fleets().keySet()) {
            String key = "fleets." + name + ".fare";
            boolean isGiven = keys.isGiven(key);
            keys.offer(key + ".base", rounded(fare.base()), "");
            keys.offer(key + ".perKm", rounded(fare.perKm().now()), "");
            keys.offer(key + ".perMinute", rounded(fare.perMinute()), "");
            keys.note(
                    key,
                    (fitted.isPresent()
                                    ? "Fitted to the recorded fares, by least squares"
                                    : "Assumed: the records have no fares")
                            + (isGiven ? ", but for the parts that were given." : "."));
        }
        if (fitted.isEmpty()) {
            assumptions.ofFare(fare);
        }
    }

    /** The mean, by hour of pickup. An hour without rides follows the nearest. */
    private double[] rideSeconds() {
        double[] sums = new double[Days.HOURS];
        int[] counts = new int[Days.HOURS];
        for (Passage ride : rides) {
            sums[ride.hour()] += speeds == null
                    ? ride.ride().freeFlowSeconds() / derived.traffic().speedFactor()
                    : speeds.seconds(ride);
            counts[ride.hour()]++;
        }
        return Hours.all()
                .map(hour -> Hours.nearest(hour, other -> counts[other] > 0))
                .mapToDouble(hour -> sums[hour] / Math.max(1, counts[hour]))
                .toArray();
    }

    /** Returns the fit of the background traffic, if the scenario is congested and has speeds to fit it to. */
    private @Nullable BackgroundFit setTraffic(@Nullable TrafficKeys traffic) {
        if (traffic == null || speeds == null) {
            keys.offer("traffic.speedFactor", "1", "Assumed: the records have too few ride times.");
            warnings.add(format(
                    "Fewer than %d records have a ride time, so no speeds or background traffic were fitted. Vehicles drive at the links' speeds, times traffic.speedFactor.",
                    SpeedFit.LEAST_RIDES));
            return null;
        }
        if (place.zones() == null) {
            keys.set(
                    "traffic.zones",
                    Integer.toString(zones.zones()),
                    "The zones' keys below hold only for this split. For another, calibrate again.");
        }
        traffic.setSpeeds();
        if (!derived.traffic().congests()) {
            return null;
        }
        assumptions.ofRoads(traffic.setCurves());
        keys.offer("traffic.mfd.queues", "false", "The recorded speeds already hold the time spent in queues.");
        RoadNetwork network = place.network();
        if (!keys.isGiven("traffic.mfd.criticalDensity")
                && IntStream.range(0, network.links()).allMatch(link -> network.lanes(link) == 1)) {
            warnings.add(
                    "Every link has one lane, as in a network that states none. If the roads are wider, the fleets slow the city too much; multiply traffic.mfd.criticalDensity by the mean number of lanes.");
        }
        return new BackgroundFit(keys.scenario(), zones, speeds, traffic);
    }

    private Result result(Trials trials, Validation heldOut, @Nullable TrafficKeys traffic) {
        warnings.addAll(trials.doubts(heldOut));
        List<Period> periods = days.periods();
        String period = Calibration.span(new Period(
                periods.get(0).start(), periods.get(periods.size() - 1).end()));
        return new Result(
                keys.settings(),
                keys.scenario(),
                keys.notes(),
                period,
                (int) days.trips().count(),
                rides.size(),
                Hours.all()
                        .filter(hour -> speeds != null && speeds.hasRides(hour))
                        .boxed()
                        .toList(),
                traffic == null ? List.of() : traffic.speeds(),
                derived.fleets().keySet().stream()
                        .flatMap(name -> Stream.of("size", "shifts", "fare.base", "fare.perKm", "fare.perMinute")
                                .map(key -> "fleets." + name + "." + key))
                        .filter(keys::isGiven)
                        .toList(),
                assumptions.all(),
                trials.served(),
                trials.speedError(),
                heldOut,
                warnings);
    }
}
