package dev.flagfall.config.formats.network;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.LengthUnit;
import dev.flagfall.config.city.SpeedUnit;
import dev.flagfall.config.formats.NetworkColumn;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.RawNetwork.Basis;
import dev.flagfall.config.formats.Sheet;
import dev.flagfall.config.formats.Wording;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;

/** The one row in which GMNS states its units and coordinate system. */
final class GmnsConfig {
    private GmnsConfig() {}

    static void read(Path path, RawNetwork raw) {
        Sheet sheet = Sheet.find(path, titles -> titles.stream().map(NetworkColumn::letters).anyMatch(name -> name.matches("longlength|crs")))
                .filter(found -> !found.sample().isEmpty())
                .orElseThrow(() -> new InputException(path.toString(), 0, "has no row of units below its header"));
        List<String> titles = sheet.header().titles();
        List<String> values = sheet.sample().get(0).cells();
        StringJoiner stated = new StringJoiner(", ", "units: " + NetworkFiles.name(path) + ", with ", "");
        for (int column = 0; column < Math.min(titles.size(), values.size()); column++) {
            String name = NetworkColumn.letters(titles.get(column));
            String value = values.get(column);
            if (name.matches("longlength|speed|crs") && !value.isEmpty()) {
                boolean known = state(name, value, raw);
                stated.add(Wording.shorten(titles.get(column), 20) + " = " + Wording.quote(value) + (known ? "" : " (not a known unit)"));
            }
        }
        raw.explain(stated.toString());
    }

    private static boolean state(String name, String value, RawNetwork raw) {
        if (name.equals("crs")) {
            raw.crs(value, Basis.FILE);
            return true;
        }
        switch (NetworkColumn.letters(value).replace("metre", "meter").replaceFirst("(?<=meter|mile)s", "")) {
            case "m", "meter" -> raw.unit(LengthUnit.M, Basis.FILE);
            case "km", "kilometer" -> raw.unit(LengthUnit.KM, Basis.FILE);
            case "ft", "foot", "feet" -> raw.unit(LengthUnit.FT, Basis.FILE);
            case "mi", "mile" -> raw.unit(LengthUnit.MI, Basis.FILE);
            case "kph", "kmh", "kmph", "kmhr", "kilometerperhour" -> raw.unit(SpeedUnit.KMH, Basis.FILE);
            case "mph", "mih", "mileperhour" -> raw.unit(SpeedUnit.MPH, Basis.FILE);
            case "ms", "mps", "meterpersecond" -> raw.unit(SpeedUnit.MPS, Basis.FILE);
            default -> {
                return false;
            }
        }
        return true;
    }
}
