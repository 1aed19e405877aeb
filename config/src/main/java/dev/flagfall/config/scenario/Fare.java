package dev.flagfall.config.scenario;

/** The price of a trip. */
public record Fare(
        @Key(doc = "Charged once a trip.", or = "0", derived = true, lever = true)
        double base,

        @Key(doc = "The distance that `base` covers.", or = "0m", max = "1000km", unit = Key.Unit.DISTANCE)
        double baseDistance,

        @Key(doc = "Charged on distance beyond that.", or = "0", derived = true, lever = true)
        Price perKm,

        @Key(doc = "Charged on riding time.", or = "0", derived = true, lever = true)
        double perMinute) {

    public Fare(double base, double perKm, double perMinute) {
        this(base, 0, Price.of(perKm), perMinute);
    }

    public double price(double metres, double seconds) {
        return base + perKm.now() * meteredKm(metres) + perMinute * (seconds / 60);
    }

    double meteredKm(double metres) {
        return Math.max(0, metres - baseDistance) / 1000;
    }

    Fare times(double factor) {
        return new Fare(base * factor, baseDistance, Price.of(perKm.now() * factor), perMinute * factor);
    }

    Fare in(int period) {
        return new Fare(base, baseDistance, Price.of(perKm.in(period)), perMinute);
    }
}
