package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.DISTANCE;
import static dev.flagfall.config.scenario.Key.Unit.SHARE;
import static dev.flagfall.config.scenario.Key.Unit.SPEED;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One zone's own values. Each stands in for a key of the whole city, which {@link Scenario#inZone} replaces. */
public record ZoneKeys(
        @Key(doc = "`dispatch.radius` for requests made here.", max = "1000km", unit = DISTANCE, lever = true) @Nullable
        Double radius,

        @Key(doc = "`dispatch.interval` for requests made here.", min = "1s", max = "1h", lever = true) @Nullable
        Duration interval,

        @Key(doc = "`relocation.surplusAbove` here.", max = "1000000", lever = true) @Nullable
        Integer surplusAbove,

        @Key(doc = "`relocation.shortageRatio` here.", max = "1", unit = SHARE, lever = true) @Nullable
        Double shortageRatio,

        @Key(doc = "`traffic.mfd.freeFlowSpeed` here.", min = "1km/h", max = "300km/h", unit = SPEED) @Nullable
        Double freeFlowSpeed,

        @Key(doc = "`traffic.mfd.criticalDensity` here.", min = "0.01", max = "1000") @Nullable
        Double criticalDensity,

        @Key(doc = "`traffic.mfd.floorSpeed` here.", min = "0.1km/h", max = "300km/h", unit = SPEED) @Nullable
        Double floorSpeed,

        @Key(doc = "`traffic.speeds` here.", min = "0.1km/h", max = "300km/h", unit = SPEED) @Nullable
        List<Double> speeds,

        @Key(doc = "`traffic.background.density` here.", max = "1000") @Nullable
        List<Double> backgroundDensity) {

    private static final Shape.Section SHAPE = Shape.of(ZoneKeys.class);

    /** The city's key for which a zone's key stands in. Any other key is its own. */
    public static String citywide(String key) {
        return key.startsWith("zones.") ? standsFor(key.substring(key.lastIndexOf('.') + 1)) : key;
    }

    private static String standsFor(String name) {
        return switch (name) {
            case "radius", "interval" -> "dispatch." + name;
            case "surplusAbove", "shortageRatio" -> "relocation." + name;
            case "speeds" -> "traffic.speeds";
            case "backgroundDensity" -> "traffic.background.density";
            default -> "traffic.mfd." + name;
        };
    }

    Scenario applyTo(Scenario city) {
        Scenario here = city;
        for (Shape.Member member : SHAPE.members()) {
            Object value = member.valueIn(this);
            here = value == null ? here : here.with(standsFor(member.name()), value);
        }
        return here;
    }
}
