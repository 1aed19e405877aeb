package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.SPEED;

import java.time.Duration;

/** The alternative to hailing. */
public record Transit(
        @Key(doc = "Time spent getting to transit and waiting for it.", or = "10m", max = "1d")
        Duration waiting,

        @Key(
                doc = "Speed along the road route.",
                or = "15km/h",
                min = "1km/h",
                max = "300km/h",
                derived = true,
                unit = SPEED)
        double speed,

        Ticket fare) {

    public record Ticket(
            @Key(doc = "Charged once a trip.", or = "0") double base,
            @Key(doc = "Charged on distance.", or = "0") double perKm) {

        public double price(double metres) {
            return base + perKm * (metres / 1000);
        }
    }
}
