package dev.flagfall.simulation.events;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.simulation.engine.Event;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that the market's agents record. A time inside an event is exact, and may fall between ticks. */
public sealed interface MarketEvent extends Event {
    /** A request, with what the trip would have cost the passenger by transit, time included. */
    record Requested(Trip trip, double transitCost) implements MarketEvent {}

    /** A traveler saw the quotes, and took transit. */
    record Declined(Trip trip) implements MarketEvent {}

    /** The terms for new requests, with the multipliers of fares by zone and then fleet once there is surge. */
    record Posted(List<Fleet> fleets, List<List<Double>> surge) implements MarketEvent {}

    record Matched(Trip trip, int vehicle, Crew crew) implements MarketEvent {}

    /** A passenger left a matched vehicle of that crew, which had driven toward them for {@code lostMillis}. */
    record Canceled(Trip trip, Crew crew, long lostMillis, double penalty) implements MarketEvent {}

    /**
     * One of a request's two ends.
     *
     * @param answeredAt when the passenger got this vehicle
     * @param cost the passenger's whole cost, time included. It and the fare rest on the quoted ride time
     */
    record Boarded(
            Trip trip, int vehicle, Crew crew, Channel channel, long answeredAt, long at, double fare, double cost)
            implements MarketEvent {}

    /** Where speeds vary, how a ride turned out. Its time, fare and cost replace those at boarding. */
    record DroppedOff(Boarded ride, long at, double fare, double cost) implements MarketEvent {}

    /** The other end. */
    record GaveUp(Trip trip, double cost) implements MarketEvent {}

    /** A fare as it was split, for a ride of that distance and span of time. Any other payment has neither. */
    record Earned(Crew crew, double driver, double platform, double metres, long from, long until)
            implements MarketEvent {}

    /** A vehicle took up another activity. It has none before it enters the city, or after it leaves. */
    record Began(
            int vehicle, @Nullable Activity was, @Nullable Activity activity) implements MarketEvent {}

    /** A vehicle moved to another crew. It has none before it enters the city, or after it leaves. */
    record Enlisted(
            int vehicle, @Nullable Crew was, @Nullable Crew crew) implements MarketEvent {}

    /** A vehicle left the traffic, or joined it again. */
    record Parked(Crew crew, boolean parked) implements MarketEvent {}

    /** A driver agreed to move to that zone. */
    record Relocated(int vehicle, Crew crew, int zone) implements MarketEvent {}

    /** A move brought no fare in time, and the platform paid that amount for it. */
    record Compensated(int vehicle, Crew crew, double amount) implements MarketEvent {}

    /**
     * A congested zone's traffic, as it stood through the step that has just ended.
     *
     * @param vehicles those that count in the density, with the {@code background} and {@code queued} among them
     * @param fleet the fleets' vehicles on its roads, whether or not they count
     * @param density vehicles to a kilometer of lane
     * @param speed their mean in meters a second, with those in queues at 0
     * @param fluency that speed over the empty zone's
     * @param setOut how many background cars began their trips here during the step
     * @param arrived how many ended them
     */
    record Flowed(
            int zone,
            long millis,
            int vehicles,
            int background,
            int fleet,
            int queued,
            double density,
            double speed,
            double fluency,
            boolean gridlocked,
            int setOut,
            int arrived)
            implements MarketEvent {}

    /** Where a vehicle is, in the network's meters. Zones tell this only when asked. */
    record Seen(int vehicle, Crew crew, Activity activity, double x, double y) implements MarketEvent {}

    /** Distance covered in one zone since it last told. */
    record Driven(Crew crew, Activity activity, long millimetres) implements MarketEvent {}
}
