package dev.flagfall.config.formats.crs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A coordinate system in well-known text, version 1, as OGC and Esri spell it. */
final class Wkt {
    private static final Pattern START = Pattern.compile("(?i)(PROJCS|GEOGCS)\\s*\\[");
    private static final Map<String, String> METHODS = Map.ofEntries(
            Map.entry("transversemercator", "tmerc"),
            Map.entry("gausskruger", "tmerc"),
            Map.entry("lambertconformalconic", "lcc"),
            Map.entry("lambertconformalconic1sp", "lcc"),
            Map.entry("lambertconformalconic2sp", "lcc"),
            Map.entry("albers", "aea"),
            Map.entry("albersconicequalarea", "aea"),
            Map.entry("lambertazimuthalequalarea", "laea"),
            Map.entry("doublestereographic", "sterea"),
            Map.entry("obliquestereographic", "sterea"),
            Map.entry("cassini", "cass"),
            Map.entry("cassinisoldner", "cass"),
            Map.entry("mercator", "merc"),
            Map.entry("mercator1sp", "merc"),
            Map.entry("mercatorauxiliarysphere", "merc"));
    private static final Map<String, String> PARAMETERS = Map.of(
            "falseeasting", "x_0",
            "falsenorthing", "y_0",
            "centralmeridian", "lon_0",
            "longitudeofcenter", "lon_0",
            "latitudeoforigin", "lat_0",
            "latitudeofcenter", "lat_0",
            "standardparallel1", "lat_1",
            "standardparallel2", "lat_2",
            "scalefactor", "k_0");

    private final String text;

    Wkt(String text) {
        this.text = text;
    }

    static boolean starts(String text) {
        return START.matcher(text).lookingAt();
    }

    String name() {
        return nodes("PROJCS|GEOGCS").get(0).group(1).replaceAll("\\p{C}", "");
    }

    /** The same system as a PROJ string, unless its method is a rare one. */
    Optional<String> parameters() {
        if (nodes("PROJCS").isEmpty()) {
            return Optional.of("+proj=longlat +datum=WGS84");
        }
        String stated = letters(nodes("PROJECTION").get(0).group(1));
        String method = METHODS.get(stated);
        if (method == null) {
            return Optional.empty();
        }
        List<MatchResult> units = nodes("UNIT");
        double degrees = Math.toDegrees(Double.parseDouble(units.get(0).group(2)));
        double metres = Double.parseDouble(units.get(units.size() - 1).group(2));
        Map<String, Double> values = new LinkedHashMap<>(Map.of("to_meter", metres));
        for (MatchResult parameter : nodes("PARAMETER")) {
            String key = PARAMETERS.get(letters(parameter.group(1)));
            if (key != null) {
                double unit = key.startsWith("l") ? degrees : key.equals("k_0") ? 1 : metres;
                values.put(key, Double.parseDouble(parameter.group(2)) * unit);
            }
        }
        nodes("PRIMEM").forEach(prime -> values.merge("lon_0", Double.parseDouble(prime.group(2)), Double::sum));
        if (method.equals("lcc")) {
            values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
            values.putIfAbsent("lat_2", values.get("lat_1"));
        } else if (method.equals("merc") && values.containsKey("lat_1")) {
            values.put("lat_ts", values.remove("lat_1"));
        }
        MatchResult spheroid = nodes("SPHEROID").get(0);
        double radius = Double.parseDouble(spheroid.group(2));
        double inverseFlattening = Double.parseDouble(spheroid.group(3));
        boolean sphere = inverseFlattening == 0
                || stated.endsWith("sphere")
                || letters(name()).contains("pseudomercator");
        values.put("a", radius);
        values.put("b", sphere ? radius : radius - radius / inverseFlattening);
        StringBuilder proj = new StringBuilder("+proj=" + method);
        values.forEach((key, value) -> proj.append(String.format(Locale.ROOT, " +%s=%.12f", key, value)));
        return Optional.of(proj.toString());
    }

    /** Each has its name in group 1, and the first two numbers after it, if any, in groups 2 and 3. */
    private List<MatchResult> nodes(String keyword) {
        String number = "(?:\\s*,\\s*([-+.\\deE]+))?";
        return Pattern.compile("(?i)\\b(?:" + keyword + ")\\s*\\[\\s*\"([^\"]{0,200})\"" + number + number)
                .matcher(text)
                .results()
                .toList();
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z\\d]", "");
    }
}
