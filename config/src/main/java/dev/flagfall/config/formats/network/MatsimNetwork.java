package dev.flagfall.config.formats.network;

import dev.flagfall.config.city.SpeedUnit;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.NumberStyle;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.formats.Xml;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A MATSim network, of version 1 or 2. */
final class MatsimNetwork {
    private static final Pattern CARS = Pattern.compile("(?i)(^|[,\\s])(car|taxi|drt)([,\\s]|$)");
    private static final Pattern PERIOD = Pattern.compile("(\\d{1,6}):(\\d\\d?)(?::(\\d\\d?))?");

    /** Stands in for the infinite speed of a connector. */
    private static final double FASTEST_METRES_A_SECOND = 1000;

    private final Xml xml;
    private final RawNetwork raw;
    private double capacityHours = 1;
    private long links;

    private MatsimNetwork(Xml xml, RawNetwork raw) {
        this.xml = xml;
        this.raw = raw;
    }

    static RawNetwork read(Path path) {
        RawNetwork raw = new RawNetwork(path, NetworkFormat.MATSIM);
        raw.metric(SpeedUnit.MPS);
        try (Xml xml = Xml.open(path)) {
            MatsimNetwork network = new MatsimNetwork(xml, raw);
            while (xml.next()) {
                network.element();
            }
            raw.count("links", network.links);
        }
        return raw;
    }

    private void element() {
        switch (xml.name()) {
            case "node" -> raw.add(RawNetwork.Node.at(xml.attribute("id"), number("x"), number("y"), xml.line()));
            case "links" -> capacityHours = hours(xml.attribute("capperiod"));
            case "link" -> link();
            case "attribute" -> {
                String crs = xml.attribute("name").equals("coordinateReferenceSystem") ? xml.text() : "";
                // MATSim's name for a plane that is nowhere.
                if (!crs.isEmpty() && !crs.equals("Atlantis")) {
                    raw.crs(crs, RawNetwork.Basis.FILE);
                }
            }
            default -> {}
        }
    }

    private void link() {
        links++;
        String modes = xml.attribute("modes");
        if (!modes.isEmpty() && !CARS.matcher(modes).find()) {
            raw.tally().drop("link that is not open to cars", xml.line());
            return;
        }
        raw.add(new RawNetwork.Link(
                xml.attribute("id"),
                xml.attribute("from"),
                xml.attribute("to"),
                false,
                number("length"),
                Double.NaN,
                isInfinite("freespeed") ? FASTEST_METRES_A_SECOND : number("freespeed"),
                RawNetwork.Cost.of(
                        isInfinite("capacity") ? Double.NaN : number("capacity") / capacityHours, number("permlanes")),
                xml.line()));
    }

    private double hours(String period) {
        Matcher clock = PERIOD.matcher(period);
        double seconds = period.isEmpty() ? 3600 : NumberStyle.POINT.number(period);
        if (clock.matches()) {
            seconds = Integer.parseInt(clock.group(1)) * 3600.0
                    + Integer.parseInt(clock.group(2)) * 60
                    + (clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)));
        }
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw xml.mistake("expected a capperiod such as 01:00:00, not " + Wording.quote(period));
        }
        return seconds / 3600;
    }

    private boolean isInfinite(String attribute) {
        return xml.attribute(attribute).equals("Infinity");
    }

    private double number(String attribute) {
        return NumberStyle.UNKNOWN.number(xml.attribute(attribute));
    }
}
