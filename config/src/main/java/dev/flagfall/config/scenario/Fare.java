package dev.flagfall.config.scenario;

/** The price of a trip. */
public record Fare(
        @Key(
                doc = "Charged once a trip.",
                or = "0",
                derived = true,
                lever = true,
                models = {Scenario.Model.MARKET, Scenario.Model.MODES})
        double base,

        @Key(
                doc = "Charged on distance.",
                or = "0",
                derived = true,
                lever = true,
                models = {Scenario.Model.MARKET, Scenario.Model.MODES})
        double perKm,

        @Key(
                doc = "Charged on riding time.",
                or = "0",
                derived = true,
                lever = true,
                models = {Scenario.Model.MARKET, Scenario.Model.MODES})
        double perMinute) {

    public double price(double metres, double seconds) {
        return base + perKm * (metres / 1000) + perMinute * (seconds / 60);
    }
}
