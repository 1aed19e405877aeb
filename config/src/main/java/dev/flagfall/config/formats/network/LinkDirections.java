package dev.flagfall.config.formats.network;

import dev.flagfall.config.formats.NetworkColumn;
import dev.flagfall.config.formats.NetworkColumns;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.RawNetwork.Link;
import dev.flagfall.config.scenario.City;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides whether the rows of a table of links go one way or both. */
final class LinkDirections {
    private record Ends(String from, String to) {}

    private final RawNetwork raw;
    private final List<Link> links;

    LinkDirections(RawNetwork raw) {
        this.raw = raw;
        links = raw.links();
    }

    void settle(City.@Nullable Direction setting, NetworkColumns columns, boolean gmns) {
        if (setting != null) {
            links.replaceAll(link -> link.goingBothWays(setting == City.Direction.TWO_WAY));
        } else if (columns.has(NetworkColumn.ONE_WAY) && !columns.has(NetworkColumn.DIRECTED)) {
            // OSMnx marks a two-way street as such, and yet lists both of its directions.
            Set<Ends> listed = listed();
            links.replaceAll(link -> link.goingBothWays(link.twoWay() && !hasReverse(link, listed)));
        } else if (!gmns && !columns.hasAny(NetworkColumn.DIRECTED, NetworkColumn.CAPACITY)) {
            Set<Ends> listed = listed();
            long paired =
                    links.stream().filter(link -> hasReverse(link, listed)).count();
            boolean twoWay = paired * 100 <= links.size() && hasDeadEnds();
            links.replaceAll(link -> link.goingBothWays(twoWay));
            raw.explain(
                    "Direction",
                    (twoWay ? "two-way, since streets are listed once" : "one way for each row")
                            + "; city.format.direction decides");
        }
    }

    private Set<Ends> listed() {
        return links.stream()
                .map(link -> new Ends(link.source(), link.target()))
                .collect(Collectors.toSet());
    }

    private static boolean hasReverse(Link link, Set<Ends> listed) {
        return !link.source().equals(link.target()) && listed.contains(new Ends(link.target(), link.source()));
    }

    /** Whether, if the links were one-way, some node could not be reached or could not be left. */
    private boolean hasDeadEnds() {
        Set<String> left = links.stream().map(Link::source).collect(Collectors.toSet());
        return !left.equals(links.stream().map(Link::target).collect(Collectors.toSet()));
    }
}
