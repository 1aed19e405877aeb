package dev.flagfall.config.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One city, one demand and one policy. Fleets iterate in order of name. */
public record Scenario(
        @Key(doc = "The model that turns the scenario into KPIs.", or = "market", common = true)
        Model model,

        @Key(doc = "One line that says what the scenario is.", or = "A custom scenario", common = true)
        String description,

        @Key(doc = "The label of all amounts of money.", or = "money", common = true)
        String currency,

        @Key(doc = "The clock, the measured window and the replications.")
        Run run,

        @Key(doc = "The roads: a file, or else a generated grid.")
        City city,

        @Key(doc = "Who travels: trip records, or else a steady flow between random nodes.")
        Demand demand,

        @Key(doc = "Up to 16 fleets, under names of your choice.")
        Map<String, Fleet> fleets,

        @Key(doc = "How prices move through the run.") Pricing pricing,

        @Key(doc = "How passengers choose, wait and cancel.")
        Passengers passengers,

        @Key(
                doc = "Public transit: a mode of its own, and the alternative of those who hail.",
                models = {Model.MARKET, Model.MODES})
        Transit transit,

        @Key(doc = "How the platform matches requests with vehicles.")
        Dispatch dispatch,

        @Key(doc = "How the platform moves vacant vehicles between zones.")
        Relocation relocation,

        @Key(doc = "How fast vehicles drive, and by which routes.")
        Traffic traffic,

        @Key(doc = "Values for single zones, by their names. What is unset follows the whole city.")
        Map<String, ZoneKeys> zones,

        @Key(doc = "How mode choice and work mode respond to the market.")
        Equilibrium equilibrium,

        @Key(doc = "What the fluid model assumes in place of roads and single people.", models = Scenario.Model.FLUID)
        FluidKeys fluid,

        @Key(doc = "Drivers and a fleet at equilibrium on congested links.", models = Model.ASSIGNMENT)
        Assignment assignment,

        @Key(doc = "The equilibrium between solo driving, transit and platforms.", models = Model.MODES)
        Modes modes,

        @Key(doc = "New values for levers, under the time since the run began.")
        List<Change> changes,

        @Key(
                doc = "Known values to show beside the simulated ones.",
                models = {Model.MARKET, Model.MODES})
        Observed observed) {

    /** A copy with another value at a key. The value must be of the key's type, and is not checked. */
    public Scenario with(String key, Object value) {
        return (Scenario) Settings.SCENARIO.with(this, key, value);
    }

    /** How often it is run: once, if nothing in its model is random. */
    public int replications() {
        return model == Model.MARKET ? run.replications() : 1;
    }

    /** Whether a market's prices move by themselves, or its people respond to them within a run. */
    public boolean hasDynamicPricing() {
        return passengers.priceSensitivity() != null
                || fleets.values().stream()
                        .anyMatch(fleet -> fleet.hasSchedule()
                                || fleet.surge().isOn()
                                || fleet.supply().isFlexible());
    }

    /** The files that it names, by key. */
    public Map<String, Path> files() {
        Map<String, Path> files = new LinkedHashMap<>();
        files.computeIfAbsent("city.network", key -> city.network());
        files.computeIfAbsent("city.format.nodes", key -> city.format().nodes());
        files.computeIfAbsent("demand.trips", key -> demand.trips());
        demand.moreTrips().forEach((name, file) -> files.put("demand.moreTrips." + name, file));
        files.computeIfAbsent("demand.zones", key -> demand.zones());
        files.computeIfAbsent("traffic.zoneFile", key -> traffic.zoneFile());
        files.computeIfAbsent(
                "traffic.background.trips", key -> traffic.background().trips());
        files.computeIfAbsent("transit.feed", key -> transit.feed());
        files.computeIfAbsent(
                "assignment.fleet.trips", key -> assignment.fleet().trips());
        return files;
    }

    /** Whether it states speeds by the time of day, and they apply. */
    public boolean hasTimetable() {
        return !traffic.congests()
                && (traffic.speeds() != null || zones.values().stream().anyMatch(zone -> zone.speeds() != null));
    }

    /** Whether a ride may take another time than it was quoted. */
    public boolean speedsVary() {
        return traffic.congests() || hasTimetable();
    }

    /** Whether other cars slow it, by their trips or by a stated density. */
    public boolean hasOtherCars() {
        boolean dense = traffic.background().density() != null
                || zones.values().stream().anyMatch(zone -> zone.backgroundDensity() != null);
        return traffic.hasBackground() || (traffic.congests() && dense);
    }

    /** The scenario with that zone's own values in place of the city's. */
    public Scenario inZone(String name) {
        for (Map.Entry<String, ZoneKeys> zone : zones.entrySet()) {
            if (zone.getKey().equalsIgnoreCase(name)) {
                return zone.getValue().applyTo(this);
            }
        }
        return this;
    }

    public enum Model {
        MARKET,
        FLUID,
        ASSIGNMENT,
        MODES;

        /** As users write it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
