package dev.flagfall.config.formats.network;

import dev.flagfall.config.city.LengthUnit;
import dev.flagfall.config.city.SpeedUnit;
import dev.flagfall.config.city.TimeUnit;
import dev.flagfall.config.formats.NetworkColumn;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.RawNetwork.Basis;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The units that end titles such as {@code length_km} and {@code Time (min)}. */
final class StatedUnits {
    /** In each list, an ending comes before any that is a part of it. */
    private static final List<Map.Entry<String, LengthUnit>> LENGTHS = List.of(
            Map.entry("km|kilomet(er|re)s?", LengthUnit.KM),
            Map.entry("mi|miles?", LengthUnit.MI),
            Map.entry("ft|feet|foot", LengthUnit.FT),
            Map.entry("m|met(er|re)s?", LengthUnit.M));

    private static final List<Map.Entry<String, TimeUnit>> TIMES = List.of(
            Map.entry("mins?|minutes?|vdffftt1?", TimeUnit.MIN),
            Map.entry("h|hrs?|hours?", TimeUnit.H),
            Map.entry("s|sec|second", TimeUnit.S));
    private static final List<Map.Entry<String, SpeedUnit>> SPEEDS = List.of(
            Map.entry("kmhr?|kph|kmph|kilomet(er|re)s?perhour", SpeedUnit.KMH),
            Map.entry("mph|mih|miles?perhour", SpeedUnit.MPH),
            Map.entry("mps|ms|met(er|re)s?persecond", SpeedUnit.MPS));

    private StatedUnits() {}

    /** Passes on the units that are found, given the letters that go with each column. */
    static void tell(RawNetwork raw, Function<NetworkColumn, String> letters) {
        find(LENGTHS, letters.apply(NetworkColumn.LENGTH)).ifPresent(unit -> raw.unit(unit, Basis.FILE));
        find(TIMES, letters.apply(NetworkColumn.TIME)).ifPresent(unit -> raw.unit(unit, Basis.FILE));
        find(SPEEDS, letters.apply(NetworkColumn.SPEED)).ifPresent(unit -> raw.unit(unit, Basis.FILE));
    }

    private static <U> Optional<U> find(List<Map.Entry<String, U>> units, String letters) {
        return units.stream()
                .filter(unit -> letters.matches(".*(" + unit.getKey() + ")"))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
