package dev.flagfall.simulation.market;

import dev.flagfall.simulation.cruising.Cruising;
import dev.flagfall.simulation.fork.Shared;
import dev.flagfall.simulation.routing.Route;
import dev.flagfall.simulation.traffic.ZoneMap;
import org.jspecify.annotations.Nullable;

/**
 * A background car, as what is left of its way: the part in one zone, and the legs after it. They are worked out at the
 * start, since its route would have left the processor's cache by the next zone.
 */
@Shared
final class Leg implements RoadUser {
    /** At free flow. */
    final long millis;

    /** The link by which it enters the zone, or {@link Cruising#NO_LINK} where it sets out. */
    final int entry;

    final @Nullable Leg next;

    private Leg(long millis, int entry, @Nullable Leg next) {
        this.millis = millis;
        this.entry = entry;
        this.next = next;
    }

    /** The first leg, which is in the origin's zone and may have no link. */
    static Leg of(Roads roads, int origin, Route route) {
        ZoneMap zones = roads.zones();
        Leg next = null;
        long millis = 0;
        for (int i = route.size() - 1; i >= 0; i--) {
            int link = route.link(i);
            millis += roads.network().millis(link);
            if (zones.ofLink(link) != (i == 0 ? zones.ofNode(origin) : zones.ofLink(route.link(i - 1)))) {
                next = new Leg(millis, link, next);
                millis = 0;
            }
        }
        return new Leg(millis, Cruising.NO_LINK, next);
    }
}
