package dev.flagfall.config.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that tie one key of a scenario to another. */
final class CrossChecks {
    static final int MAX_FLEETS = 16;
    private static final int MINUTES_IN_A_DAY = 1440;
    private static final int NEAR_MISS_EDITS = 2;
    private static final List<String> USUAL_FLEETS = List.of("rideHail", "taxi");

    private final Values values;
    private final boolean derivesFleets;
    private final List<Mistake> mistakes = new ArrayList<>();
    private final List<Mistake> warnings = new ArrayList<>();

    CrossChecks(Scenario scenario, Values values) {
        this.values = values;
        if (scenario.model() == Scenario.Model.MARKET) {
            market(scenario);
        }
        derivesFleets = (scenario.model() == Scenario.Model.MARKET || scenario.model() == Scenario.Model.FLUID)
                && values.has("demand.trips");
        fleets(scenario.fleets());
        schedules(scenario);
        mistakes.addAll(Change.mistakes(values.given(Change.KEY), scenario));
    }

    private void market(Scenario scenario) {
        Run run = scenario.run();
        boolean durationKnown = values.has("run.duration") || !values.has("demand.trips");
        if (durationKnown && run.step().compareTo(run.duration()) > 0) {
            String message = "run.step (" + Measure.write(run.step()) + ") must not be longer than run.duration ("
                    + Measure.write(run.duration()) + ")";
            conflict("run.step", "run.duration", message);
        }
        Passengers.Valuation valuation = scenario.passengers().valuation();
        Double lowest = valuation.lowestPerKm();
        if (lowest != null && lowest > valuation.highestPerKm()) {
            String message = "lowestPerKm (" + Measure.NUMBER.write(lowest) + ") must not be above highestPerKm ("
                    + Measure.NUMBER.write(valuation.highestPerKm()) + ")";
            conflict("passengers.valuation.lowestPerKm", "passengers.valuation.highestPerKm", message);
        }
        for (String records : List.of("demand.trips", "traffic.background.trips")) {
            if (values.has(records) && !values.has("city.network")) {
                conflict(
                        records,
                        "city.network",
                        "trip records need city.network (--network), the roads to place them on");
            }
        }
        TripPeriod period = scenario.demand().period();
        if (period.from() != null && period.until() != null && !period.until().isAfter(period.from())) {
            conflict(
                    "demand.period.from",
                    "demand.period.until",
                    "demand.period.until, the first time that is left out, must be later than demand.period.from");
        }
        if (!values.has("observed.source")) {
            values.given("observed.kpis").stream()
                    .map(Setting::origin)
                    .min(Origin.ORDER)
                    .ifPresent(origin -> mistakes.add(new Mistake(
                            origin, "observed.kpis", "needs observed.source, to say where the values come from")));
        }
        partsOfDay("demand.profile", scenario.demand().profile());
        partsOfDay("traffic.background.profile", scenario.traffic().background().profile());
        partsOfDay("traffic.speeds", scenario.traffic().speeds());
        partsOfDay("traffic.background.density", scenario.traffic().background().density());
        scenario.zones().forEach((name, zone) -> {
            partsOfDay("zones." + name + ".speeds", zone.speeds());
            partsOfDay("zones." + name + ".backgroundDensity", zone.backgroundDensity());
        });
        if (scenario.traffic().congests()) {
            idle("traffic.speed", scenario.traffic().speed(), "traffic.speeds");
            idle("traffic.speed", scenario.traffic().speed(), inZones(scenario, "speeds"));
        } else {
            idle("traffic.speed", "constant", "traffic.mfd", "traffic.background", "traffic.fleetCongests");
            idle("traffic.speed", "constant", inZones(scenario, "backgroundDensity"));
        }
        if (!scenario.relocation().enabled()) {
            idle("relocation.enabled", "false", "relocation");
        }
        values.find("demand.hailShare")
                .filter(share -> share.origin().option() && !scenario.demand().modeChoice())
                .ifPresent(share -> warnings.add(
                        new Mistake(share.origin(), share.key(), "has no effect, because demand.modeChoice is false")));
        if (!run.endless() && durationKnown) {
            scenario.changes().stream()
                    .filter(change -> change.at().compareTo(run.warmUp().plus(run.duration())) > 0)
                    .findFirst()
                    .flatMap(late -> values.given(Change.KEY + "." + Measure.write(late.at())).stream()
                            .findFirst())
                    .ifPresent(late -> warnings.add(new Mistake(
                            late.origin(), Change.KEY, "some come after the end of the run, and have no effect")));
        }
    }

    /** Waits for a length of the run that is known. */
    private void schedules(Scenario scenario) {
        boolean refused = Stream.of("run.duration", "pricing.period")
                .anyMatch(key -> values.find(key)
                        .filter(each -> each.value() == Setting.Mark.REFUSED)
                        .isPresent());
        if (!refused && (values.has("run.duration") || !values.has("demand.trips"))) {
            values.all()
                    .forEach(setting -> scenario.pricing()
                            .misfit(setting.value(), scenario.run())
                            .ifPresent(message -> mistakes.add(new Mistake(setting.origin(), setting.key(), message))));
        }
    }

    List<Mistake> mistakes() {
        return mistakes;
    }

    List<Mistake> warnings() {
        return warnings;
    }

    private static String[] inZones(Scenario scenario, String key) {
        return scenario.zones().keySet().stream()
                .map(name -> "zones." + name + "." + key)
                .toArray(String[]::new);
    }

    private void partsOfDay(String key, @Nullable List<Double> parts) {
        if (parts != null && MINUTES_IN_A_DAY % parts.size() != 0) {
            conflict(
                    key,
                    key,
                    "expected a value for each of 24, 48 or some other number of whole-minute parts of the day, found "
                            + parts.size());
        }
    }

    /** Warns of keys that wait for a switch, unless the switch was turned off with them or after them. */
    private void idle(String switchKey, String off, String... sections) {
        int since =
                values.find(switchKey).map(setting -> setting.origin().layer()).orElse(-1);
        Stream.of(sections)
                .flatMap(section -> values.given(section).stream())
                .filter(setting -> setting.origin().layer() > since)
                .findFirst()
                .ifPresent(setting -> warnings.add(new Mistake(
                        setting.origin(), setting.key(), "has no effect, because " + switchKey + " is " + off)));
    }

    private void fleets(Map<String, Fleet> fleets) {
        if (fleets.size() > MAX_FLEETS) {
            Origin last =
                    Collections.max(fleets.keySet().stream().map(this::originOf).toList(), Origin.ORDER);
            mistakes.add(
                    new Mistake(last, "fleets", "expected at most " + MAX_FLEETS + " fleets, found " + fleets.size()));
        }
        fleets.forEach((name, fleet) -> {
            String key = "fleets." + name;
            partsOfDay(key + ".shifts", fleet.shifts());
            if (!fleet.cruising().equalsIgnoreCase("mixed")) {
                idle(key + ".cruising", fleet.cruising(), key + ".idle");
            }
            if (fleet.wage().base() > 0 && fleet.wage().perKm() == null) {
                conflict(key + ".wage.base", key + ".wage.perKm", "wage.base needs wage.perKm, which may be 0");
            }
            values.find(key + ".driverShare")
                    .filter(share -> share.origin().option() && fleet.wage().perKm() != null)
                    .ifPresent(share -> warnings.add(
                            new Mistake(share.origin(), share.key(), "has no effect, because wage.perKm replaces it")));
            if (fleet.workModeChoice() && !fleet.streetHail()) {
                conflict(
                        key + ".workModeChoice",
                        key + ".streetHail",
                        "workModeChoice needs streetHail: true, since drivers choose between app and street");
            }
            if (fleet.appShare() < 1 && !fleet.streetHail()) {
                conflict(
                        key + ".appShare",
                        key + ".streetHail",
                        "an appShare below 1 needs streetHail: true, or some vehicles could take no one");
            }
            // Comparing every name with every other is cheap only within the limit.
            completeness(name, fleets.size() > MAX_FLEETS ? List.of() : fleets.keySet());
        });
    }

    /** A misspelled name makes a new fleet, which shows by what it lacks or by how near it is to another name. */
    private void completeness(String name, Collection<String> names) {
        String key = "fleets." + name;
        Origin origin = originOf(name);
        List<String> others =
                names.stream().filter(other -> !other.equals(name)).toList();
        List<String> older = others.stream()
                .filter(other -> originOf(other).layer() < origin.layer())
                .toList();
        boolean likelySlip = origin.option() && nearMiss(name, older).isPresent();
        // Derived values must not make a slip look like a whole fleet.
        Predicate<String> supplied = likelySlip ? this::isGiven : values::has;
        List<String> missing = Stream.of("size", "fare")
                .filter(part -> !supplied.test(key + "." + part))
                .toList();
        if (!missing.isEmpty() && (likelySlip || !derivesFleets)) {
            String lack = "this fleet has no " + String.join(" and no ", missing);
            String hint = Spelling.hint(nearMiss(name, older).or(() -> nearMiss(name, others)));
            String advice = "; a new fleet needs size, and one of fare.base, fare.perKm and fare.perMinute";
            mistakes.add(new Mistake(origin, key, lack + (hint.isEmpty() ? advice : hint)));
        } else if (origin.option()) {
            nearMiss(name, others)
                    .or(() -> USUAL_FLEETS.contains(name) ? Optional.empty() : nearMiss(name, USUAL_FLEETS))
                    .ifPresent(near ->
                            warnings.add(new Mistake(origin, key, "adds a new fleet, whose name is close to " + near)));
        }
    }

    private static Optional<String> nearMiss(String name, List<String> others) {
        return Spelling.within(NEAR_MISS_EDITS, name, others).map(other -> "fleets." + other);
    }

    private boolean isGiven(String key) {
        return values.given(key).stream().anyMatch(setting -> !setting.origin().equals(Origin.DERIVED));
    }

    private Origin originOf(String fleet) {
        return values.find("fleets." + fleet).orElseThrow().origin();
    }

    /** Blames the key from the later layer, unless one of the two is already known to be wrong. */
    private void conflict(String key, String otherKey, String message) {
        List<Setting> involved = Stream.of(key, otherKey)
                .flatMap(each -> values.find(each).stream())
                .toList();
        if (involved.stream().noneMatch(setting -> setting.value() == Setting.Mark.REFUSED)) {
            Setting latest = Collections.max(
                    involved,
                    Comparator.comparingInt(setting -> setting.origin().layer()));
            mistakes.add(new Mistake(latest.origin(), latest.key(), message));
        }
    }
}
