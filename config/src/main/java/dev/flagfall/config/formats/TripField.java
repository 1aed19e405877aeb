package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** What a column of trip records can hold, and the names that it goes by, best first. */
public enum TripField {
    PICKUP_TIME(List.of(
            Names.either(Names.START, Names.STAMP),
            Names.either(Names.START, "time") + "|boarded",
            Names.either("request(ed)?", Names.STAMP + "|time"),
            "datetime|timestamp",
            // A trip_time is a duration.
            "(?<!trip|ride)time",
            "(" + Names.START + "|request)time" + Names.TIME_UNIT)),
    PICKUP_DATE(List.of(Names.either(Names.START, "date"), "(request|service)?date")),
    DROPOFF_TIME(List.of(
            Names.either(Names.END, Names.STAMP),
            Names.either(Names.END, "time") + "|arrived",
            "(" + Names.END + ")time" + Names.TIME_UNIT)),
    DROPOFF_DATE(List.of(Names.either(Names.END, "date"))),
    PICKUP_LON(Names.coordinate(Names.START, Names.LON, "x", "1")),
    PICKUP_LAT(Names.coordinate(Names.START, Names.LAT, "y", "1")),
    DROPOFF_LON(Names.coordinate(Names.END, Names.LON, "x", "2")),
    DROPOFF_LAT(Names.coordinate(Names.END, Names.LAT, "y", "2")),
    PICKUP_NODE(List.of(Names.either(Names.START, Names.NODE))),
    DROPOFF_NODE(List.of(Names.either(Names.END, Names.NODE))),
    PICKUP_ZONE(Names.zone(Names.START)),
    DROPOFF_ZONE(Names.zone(Names.END)),
    DURATION(List.of(
            "(duration|time|traveltime)(in)?(seconds|secs?)|durations|(?<=trip|ride)seconds",
            "(duration|traveltime|(?<=trip|ride)time)" + Names.TIME_UNIT + "|(?<=trip|ride)minutes",
            "duration|traveltime|(?<=trip|ride)time")),
    DISTANCE(List.of(
            "(distance|dist|length)(in)?(" + Names.LENGTH_UNIT + ")|miles|km|kilomet(er|re)s", "distance|dist")),
    FARE(List.of("fare(amount|amt)?(usd|eur|gbp)?", "basepassengerfare", "price")),
    /** A coordinate that does not say which end it is of. */
    ANY_LON(List.of("(" + Names.LON + "|x)1?")),
    ANY_LAT(List.of("(" + Names.LAT + "|y)1?")),
    /** An id that does not say whether it is a node's or a zone's. */
    PICKUP_ID(List.of("(origin|orig|o|from|source|start|pickup)(station)?(id)?")),
    DROPOFF_ID(List.of("(destination|dest|d|to|target|end|dropoff)(station)?(id)?"));

    /** Regular expressions for names in lower case, without punctuation. */
    private static final class Names {
        static final String START = "pickup|pickedup|pu|origin|orig|o|start(ed)?|begin|from|source|src|depart(ure)?";
        static final String END = "dropoff|droppedoff|drop|do|destination|dest|dst|d|end(ed)?|stop|to|target|arrival";
        static final String LON = "longitude|long?|lng";
        static final String LAT = "latitude|lat";
        static final String STAMP = "(datetime|timestamp|ts|at)(utc|local)?|time(utc|local)";
        static final String NODE = "node(id)?|osmid";
        static final String TIME_UNIT = "(in)?(seconds|secs?|s|minutes|mins?|hours|h)";
        static final String LENGTH_UNIT = "miles?|mi|km|kilomet(er|re)s|m|met(er|re)s|ft|feet";

        static List<String> coordinate(String end, String degrees, String planar, String digit) {
            String of = "(centroid|location|loc|point|station|coord)?";
            return List.of(
                    either(end, of + "(" + degrees + ")"),
                    either(end, of + planar + "(coord)?"),
                    "(" + degrees + "|" + planar + ")" + digit);
        }

        static List<String> zone(String end) {
            return List.of(
                    either(end, "locationid|(zone|taz)(id)?"),
                    either(end, "(community)?area(id|number)?"),
                    either(end, "(census)?tract(id)?"),
                    either(end, "location"));
        }

        static String either(String a, String b) {
            return "(" + a + ")(" + b + ")|(" + b + ")(" + a + ")";
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Pattern> names;

    TripField(List<String> names) {
        this.names = names.stream()
                .map(name -> Pattern.compile("(tpep|lpep|trip|ride)?(" + name + ")"))
                .toList();
    }

    /** Whether a file is a table with several such columns. False also where it cannot be read. */
    static boolean appearIn(Path path) {
        try {
            return recognizedIn(Table.headerOf(path, TripField::recognizedIn)) >= 3;
        } catch (InputException e) {
            return false;
        }
    }

    /** How many fields the header has a name for. */
    public static int recognizedIn(Header header) {
        return (int) Arrays.stream(values())
                .filter(field -> !field.columnsIn(header).isEmpty())
                .count();
    }

    /** The columns with this field's best name that the header has, from left to right. */
    public List<Integer> columnsIn(Header header) {
        return header.all(names);
    }
}
