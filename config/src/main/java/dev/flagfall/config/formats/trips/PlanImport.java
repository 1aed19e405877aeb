package dev.flagfall.config.formats.trips;

import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.Numbers;
import dev.flagfall.config.formats.Tally;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.formats.Xml;
import dev.flagfall.config.scenario.TripFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the trips in each person's selected plan from a MATSim population, of versions 4 to 6. */
final class PlanImport {
    private static final Pattern HAILED = Pattern.compile("(?i).*(taxi|drt|hail|uber|tnc|amod).*|av");
    private static final int MOST_STEPS = 10_000;

    /** An activity or a leg. Its times are NaN where it has none. */
    private sealed interface Step {}

    private record Activity(String link, double x, double y, double end, double duration) implements Step {}

    private record Leg(int line, String mode, double departure, double seconds, double metres) implements Step {}

    private final Path path;
    private final Harvest harvest;
    private final Tally tally;
    private final @Nullable Snapper snapper;
    private final Predicate<String> wanted;

    PlanImport(Path path, TripFormat format, Places places, Harvest harvest) {
        this.path = path;
        this.harvest = harvest;
        tally = harvest.tally();
        snapper = places.snapper();
        if (format.modes() != null) {
            List<String> modes = List.of(format.modes().toLowerCase(Locale.ROOT).split("[, ]+"));
            wanted = mode -> modes.contains(mode.toLowerCase(Locale.ROOT));
            tally.understood("MATSim plans", "trips by " + Wording.quote(format.modes()));
        } else {
            boolean hailed = anyHailed();
            wanted = hailed ? HAILED.asMatchPredicate() : mode -> true;
            tally.understood(
                    "MATSim plans",
                    (hailed ? "trips by taxi or on demand" : "trips by any mode, as none is by taxi")
                            + " (demand.format.modes decides)");
        }
        tally.understood("Times", "on 1970-01-01, as plans have no date");
    }

    private boolean anyHailed() {
        try (Xml xml = Xml.open(path)) {
            boolean selected = true;
            while (xml.next()) {
                if (xml.name().equals("plan")) {
                    selected = !xml.attribute("selected").equals("no");
                } else if (selected
                        && xml.name().equals("leg")
                        && HAILED.matcher(xml.attribute("mode")).matches()) {
                    return true;
                }
            }
            return false;
        }
    }

    void read() {
        try (Xml xml = Xml.open(path)) {
            while (xml.next()) {
                if (xml.name().equals("person")) {
                    follow(selectedPlan(xml));
                }
            }
        }
    }

    /** The first plan, unless another is marked. */
    private static List<Step> selectedPlan(Xml xml) {
        List<Step> chosen = null;
        for (int person = xml.depth(); xml.nextWithin(person); ) {
            if (xml.name().equals("plan")
                    && (chosen == null || xml.attribute("selected").equals("yes"))) {
                chosen = steps(xml);
            }
        }
        return chosen == null ? List.of() : chosen;
    }

    private static List<Step> steps(Xml xml) {
        List<Step> steps = new ArrayList<>();
        for (int plan = xml.depth(); xml.nextWithin(plan); ) {
            if (steps.size() > MOST_STEPS) {
                throw xml.mistake("a plan has more than the limit of " + Wording.count(MOST_STEPS, "step"));
            }
            // A change of vehicle, such as "pt interaction", does not end a trip.
            if (xml.name().matches("act|activity") && !xml.attribute("type").endsWith(" interaction")) {
                steps.add(new Activity(
                        xml.attribute("link"),
                        Numbers.plain(xml.attribute("x")),
                        Numbers.plain(xml.attribute("y")),
                        time(xml, "end_time"),
                        time(xml, xml.attribute("max_dur").isEmpty() ? "dur" : "max_dur")));
            } else if (xml.name().equals("leg")) {
                steps.add(leg(xml));
            }
        }
        return steps;
    }

    private static Leg leg(Xml xml) {
        int line = xml.line();
        String mode = xml.attribute("mode");
        double departure = time(xml, "dep_time");
        double seconds = time(xml, "trav_time");
        double metres = Double.NaN;
        for (int leg = xml.depth(); xml.nextWithin(leg); ) {
            if (xml.name().equals("route")) {
                seconds = Double.isNaN(seconds) ? time(xml, "trav_time") : seconds;
                metres = Numbers.plain(xml.attribute(xml.attribute("distance").isEmpty() ? "dist" : "distance"));
            }
        }
        return new Leg(line, mode, departure, seconds, metres);
    }

    /** Hours and minutes, perhaps with seconds, or else seconds alone. */
    private static double time(Xml xml, String attribute) {
        String text = xml.attribute(attribute);
        double seconds =
                text.contains(":") ? Times.span(text.matches("\\d+:\\d+") ? text + ":00" : text) : Numbers.plain(text);
        return seconds >= 0 && seconds < 366.0 * Times.DAY ? seconds : Double.NaN;
    }

    private void follow(List<Step> plan) {
        Activity from = null;
        List<Leg> legs = new ArrayList<>();
        double arrival = 0;
        for (Step step : plan) {
            if (step instanceof Leg leg) {
                legs.add(leg);
            } else if (step instanceof Activity to) {
                if (from != null && !legs.isEmpty()) {
                    double departure = firstKnown(from.end(), legs.get(0).departure(), arrival + from.duration());
                    trip(from, to, legs, departure);
                    arrival = departure
                            + legs.stream()
                                    .mapToDouble(leg -> firstKnown(leg.seconds(), 0))
                                    .sum();
                }
                from = to;
                legs.clear();
            }
        }
    }

    private static double firstKnown(double... times) {
        return Arrays.stream(times).filter(Double::isFinite).findFirst().orElse(Double.NaN);
    }

    private void trip(Activity from, Activity to, List<Leg> legs, double departure) {
        harvest.addRows(1);
        Leg main =
                legs.stream().filter(leg -> wanted.test(leg.mode())).findFirst().orElse(null);
        int line = legs.get(0).line();
        if (main == null) {
            tally.drop("trip by another mode", line, legs.get(0).mode());
        } else if (!(departure < 366.0 * Times.DAY)) {
            tally.drop("activity without an end time or a duration", line);
        } else if (harvest.wants((long) departure, line)) {
            int origin = node(from, line);
            int destination = origin == End.NONE ? End.NONE : node(to, line);
            // The time of a walk or a bus ride says nothing of the speed of a car.
            boolean driven =
                    main.mode().equals("car") || HAILED.matcher(main.mode()).matches();
            double metres =
                    driven && main.metres() > 0 && main.metres() <= Trip.LONGEST_METRES ? main.metres() : Double.NaN;
            if (destination != End.NONE) {
                harvest.keep(
                        line,
                        new Trip(
                                (long) departure,
                                origin,
                                destination,
                                driven ? main.seconds() : Double.NaN,
                                metres,
                                Double.NaN));
            }
        }
    }

    /** MATSim's vehicles stop at the end of an activity's link. */
    private int node(Activity activity, int line) {
        boolean hasPoint = !Double.isNaN(activity.x() + activity.y());
        if (!hasPoint && activity.link().isEmpty()) {
            tally.drop("activity without a link or coordinates", line);
            return End.NONE;
        } else if (snapper == null) {
            return 0;
        }
        int node = snapper.file().endOfLink(activity.link());
        Snapper.Snap snap = node == NetworkFile.NONE && hasPoint ? snapper.snap(activity.x(), activity.y()) : null;
        if (node == NetworkFile.NONE && snap == null) {
            tally.drop(hasPoint ? snapper.tooFar() : Places.UNKNOWN_LINK, line, activity.link());
            return End.NONE;
        }
        return snap == null ? node : snap.node();
    }
}
