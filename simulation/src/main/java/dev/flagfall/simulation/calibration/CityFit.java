package dev.flagfall.simulation.calibration;

import static dev.flagfall.simulation.calibration.Calibration.duration;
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
    private static final int MOST_REHEARSALS = 10;

    /** Background traffic is fitted until speeds are this close, but in no more than that many rehearsals. */
    private static final double CLOSE = 0.03;

    private static final int TRAFFIC_REHEARSALS = 4;
    private static final double FAR = 0.05;
    private static final int LEAST_TRIPS = 30;
    private static final double LEAST_HAILING = 0.01;
    private static final int FEW_HELD_OUT = 100;

    /** Where one day has fewer trips that were kept out of the fit, up to that many days are simulated. */
    private static final int ENOUGH_HELD_OUT = 2000;

    private static final int MOST_DAYS = 7;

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
    private final List<Unknown> unknowns = new ArrayList<>();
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
        return Days.within(
                trips,
                new Period(
                        start,
                        start
                                + derived.run()
                                        .warmUp()
                                        .plus(derived.run().duration())
                                        .toSeconds()));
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
        unknowns.add(new Unknown(
                "Those who took transit",
                format("%.0f%% of all travelers (transit, equilibrium.modeSensitivity)", 100 * (1 - share))));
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
        listUnknowns();
        BackgroundFit background = setTraffic(traffic);
        Rehearsal run;
        int tries = 0;
        for (int round = 1; ; round++) {
            if (traffic != null && background != null) {
                traffic.setBackground(background, derived.traffic().mfd().criticalDensity());
            }
            rehearsing.run();
            // While the fleets slow nobody, the first densities give exactly the fitted speeds.
            run = new Rehearsal(keys.scenario(), place, days, zones.zones(), 0, background != null && round == 1);
            // Fleets are judged only at the right speeds, since slow streets tie them up.
            boolean isOff = background != null
                    && ++tries < TRAFFIC_REHEARSALS
                    && (round == 1 || Math.abs(background.worst(run).error()) > CLOSE);
            if (round == MOST_REHEARSALS || !(isOff || fleets.growAfter(run))) {
                break;
            }
            tries = isOff ? tries : 1;
            if (background != null) {
                background.learn(run, isOff && round > 1);
            }
        }
        if (Rehearsal.hasHailShare(derived)) {
            setHailShare(Math.max(LEAST_HAILING, run.hailShare()));
        } else if (derived.demand().modeChoice()) {
            warnings.add(
                    "With passengers.priceSensitivity, some of the recorded travelers choose transit. Raise demand.perMinute until a run has as many requests as the records.");
        }
        List<Rehearsal.Outcome> heldOut = new ArrayList<>(run.heldOut());
        int lastDay = Math.min(MOST_DAYS, days.daysToHoldOut(derived.demand().scale()));
        for (int day = 1; day < lastDay && heldOut.size() < ENOUGH_HELD_OUT; day++) {
            rehearsing.run();
            heldOut.addAll(new Rehearsal(keys.scenario(), place, days, zones.zones(), day, false).heldOut());
        }
        return result(
                run,
                Validation.of(heldOut, days.table(), speeds == null ? Double.NaN : speeds.meanSpeed()),
                traffic,
                background == null ? null : background.worst(run));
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
            unknowns.add(new Unknown(
                    "Fares",
                    "these records have none, so a fleet without a fare charges "
                            + rounded(fare.perKm().now()) + " a km"));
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

    private void listUnknowns() {
        String patience = duration(derived.passengers().patience().toSeconds());
        keys.offer("passengers.patience", patience, "Assumed: records show no waits.");
        unknowns.add(new Unknown("Patience", "passengers wait " + patience + " for a match (passengers.patience)"));
        unknowns.add(new Unknown(
                "Unserved demand",
                derived.demand().scale() == 1
                        ? "none: the recorded trips are all that anyone asked for (demand.scale)"
                        : "the demand is " + rounded(derived.demand().scale())
                                + " times the recorded trips (demand.scale)"));
        keys.offer(
                "demand.scale",
                "1",
                "Assumed: records show only those who got a ride, from those who kept the records.");
        derived.fleets().forEach((name, fleet) -> {
            String key = "fleets." + name;
            keys.offer(key + ".driverShare", rounded(fleet.driverShare()), "Assumed.");
            unknowns.add(new Unknown(
                    "Drivers of " + name,
                    format(
                            "keep %.0f%% of app fares, and pay %s a km and %s an hour (%s.driverShare, .cost)",
                            100 * fleet.driverShare(),
                            rounded(fleet.cost().perKm()),
                            rounded(fleet.cost().perHour()),
                            key)));
            unknowns.add(new Unknown(
                    "Vacant vehicles of " + name,
                    (keys.isGiven(key + ".size")
                                    ? ""
                                    : format("at least %.0f%% of the fleet; ", 100 * (1 - Calibration.OCCUPANCY)))
                            + format("their cruising is %s (%s.size, .cruising)", fleet.cruising(), key)));
        });
        unknowns.add(new Unknown(
                "The value of time",
                rounded(derived.passengers().valueOfTimePerMinute()) + " a minute (passengers.valueOfTimePerMinute)"));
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
        unknowns.add(new Unknown("A zone's speed when empty", traffic.setCurves() + " (zones.NAME.freeFlowSpeed)"));
        unknowns.add(new Unknown(
                "The roads' capacity",
                "flow peaks at " + rounded(derived.traffic().mfd().criticalDensity())
                        + " vehicles on a km of lane (traffic.mfd.criticalDensity)"));
        keys.offer("traffic.mfd.queues", "false", "The recorded speeds already hold the time spent in queues.");
        RoadNetwork network = place.network();
        if (!keys.isGiven("traffic.mfd.criticalDensity")
                && IntStream.range(0, network.links()).allMatch(link -> network.lanes(link) == 1)) {
            warnings.add(
                    "Every link has one lane, as in a network that states none. If the roads are wider, the fleets slow the city too much; multiply traffic.mfd.criticalDensity by the mean number of lanes.");
        }
        return new BackgroundFit(keys.scenario(), zones, speeds, traffic::mayWiden);
    }

    private Result result(
            Rehearsal run, Validation heldOut, @Nullable TrafficKeys traffic, BackgroundFit.@Nullable Miss miss) {

        if (run.served() < FleetFit.ENOUGH_SERVED) {
            warnings.add(format(
                    "The simulation serves only %.0f%% of the recorded trips, which were all served. Check the fleets' sizes, dispatch.radius and passengers.patience.",
                    100 * run.served()));
        }
        if (miss != null && Math.abs(miss.error()) > FAR) {
            warnings.add(format(
                    "No background traffic gives zone %s its speed from %d:00: it is %.0f%% too %s. Check its freeFlowSpeed, floorSpeed and criticalDensity, and the lanes of the network.",
                    zones.names().get(miss.zone()),
                    miss.hour(),
                    100 * Math.abs(miss.error()),
                    miss.error() < 0 ? "slow" : "fast"));
        }
        Validation.Comparison minutes = heldOut.minutes();
        if (minutes != null && minutes.trips() >= FEW_HELD_OUT && Math.abs(minutes.meanError()) > 2 * FAR) {
            warnings.add(format(
                    "Simulated rides take %.0f%% %s than the recorded ones, so the scenario does not fit them.",
                    100 * Math.abs(minutes.meanError()), minutes.meanError() < 0 ? "less time" : "longer"));
        }
        if (heldOut.trips() < FEW_HELD_OUT) {
            warnings.add(format(
                    "Only %d of the trips kept out of the fit were simulated, so their comparison says little.",
                    heldOut.trips()));
        }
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
                unknowns,
                Double.isNaN(run.served()) ? null : run.served(),
                miss == null ? null : miss.error(),
                heldOut,
                warnings);
    }
}
