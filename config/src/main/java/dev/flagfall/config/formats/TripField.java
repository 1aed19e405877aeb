package dev.flagfall.config.formats;

import java.util.List;
import java.util.regex.Pattern;

/** What a column of trip records can hold, and the names that it goes by, best first. */
enum TripField {
    PICKUP_X(Names.coordinate(Names.START, Names.LON, "x", "1")),
    PICKUP_Y(Names.coordinate(Names.START, Names.LAT, "y", "1")),
    DROPOFF_X(Names.coordinate(Names.END, Names.LON, "x", "2")),
    DROPOFF_Y(Names.coordinate(Names.END, Names.LAT, "y", "2")),
    PICKUP_TIME(List.of(
            Names.either(Names.START, Names.STAMP),
            Names.either(Names.START, "time"),
            Names.either("request(ed)?", Names.STAMP + "|time"),
            "datetime|timestamp",
            // A trip_time is a duration.
            "(?<!trip|ride)time")),
    PICKUP_DATE(List.of(Names.either(Names.START, "date"), "(request|service)?date")),
    DROPOFF_TIME(List.of(Names.either(Names.END, Names.STAMP), Names.either(Names.END, "time"))),
    DROPOFF_DATE(List.of(Names.either(Names.END, "date"))),
    SECONDS(List.of("(duration|time|traveltime)(in)?(seconds|secs?)|durations|(?<=trip|ride)seconds")),
    MINUTES(List.of("(duration|traveltime)(in)?(minutes|mins?)|(?<=trip|ride)minutes")),
    FARE(List.of("fare(amount|amt)?(usd|eur|gbp)?", "basepassengerfare", "price")),
    /** A coordinate that does not say which end it is of. */
    ANY_X(List.of("(" + Names.LON + "|x)1?")),
    ANY_Y(List.of("(" + Names.LAT + "|y)1?")),
    /** An id in place of coordinates. */
    ZONE(List.of(
            Names.either(
                    Names.START + "|" + Names.END, "(location|zone|taz|node|station|communityarea|censustract)(id)?"),
            "locationid"));

    /** Regular expressions for names in lower case, without punctuation. */
    private static final class Names {
        static final String START = "pickup|pickedup|pu|origin|orig|o|start(ed)?|begin|from|source|src|depart(ure)?";
        static final String END = "dropoff|droppedoff|drop|do|destination|dest|dst|d|end(ed)?|to|target|arrival";
        static final String LON = "longitude|long?|lng";
        static final String LAT = "latitude|lat";
        static final String STAMP = "datetime|timestamp|ts|at";

        static List<String> coordinate(String end, String degrees, String planar, String digit) {
            String of = "(centroid|location|loc|point|station|coord)?";
            return List.of(
                    either(end, of + "(" + degrees + ")"),
                    either(end, of + planar + "(coord)?"),
                    "(" + degrees + "|" + planar + ")" + digit);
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

    /** The columns with this field's best name that the header has, from left to right. */
    List<Integer> columnsIn(Header header) {
        return header.all(names);
    }
}
