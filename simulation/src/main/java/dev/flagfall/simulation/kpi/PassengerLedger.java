package dev.flagfall.simulation.kpi;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.Channel;
import dev.flagfall.simulation.events.MarketEvent;
import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.events.MarketEvent.DroppedOff;
import dev.flagfall.simulation.events.MarketEvent.GaveUp;
import dev.flagfall.simulation.events.MarketEvent.Requested;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What became of some requests. A mean over nobody is NaN here, and null as a KPI. */
public final class PassengerLedger {
    private static final class Costs {
        long count;
        double total;

        void add(double cost) {
            count++;
            total += cost;
        }

        void add(Costs other) {
            count += other.count;
            total += other.total;
        }

        double mean() {
            return total / count;
        }
    }

    private final Scenario scenario;
    private final boolean cohort;
    private final boolean speedsVary;
    private final Costs transit = new Costs();
    private final Costs resolved = new Costs();
    private final Costs givenUp = new Costs();

    /** By fleet: its riders who got a match, and those who hailed it without one. */
    private final List<Costs> matched;

    private final List<Costs> unmatched;
    private final long[] byChannel = new long[Channel.values().length];
    private final Waits answer = new Waits();
    private final Waits pickup = new Waits();
    private final Waits whole = new Waits();
    private long rideMillis;
    private long declined;

    /** Riders whose time and cost are still those that they were quoted. */
    private long aboard;

    /** @param cohort whether it hears the outcomes of its own requests, and not just those that fall in its span */
    PassengerLedger(Scenario scenario, boolean cohort) {
        this.scenario = scenario;
        this.cohort = cohort;
        speedsVary = scenario.speedsVary();
        matched = Stream.generate(Costs::new).limit(scenario.fleets().size()).toList();
        unmatched = Stream.generate(Costs::new).limit(scenario.fleets().size()).toList();
    }

    void on(Event event) {
        if (event instanceof Requested requested) {
            transit.add(requested.transitCost());
        } else if (event instanceof MarketEvent.Declined) {
            declined++;
        } else if (event instanceof Boarded boarded) {
            serve(boarded);
        } else if (event instanceof GaveUp gaveUp) {
            resolved.add(gaveUp.cost());
            givenUp.add(gaveUp.cost());
        } else if (event instanceof DroppedOff droppedOff) {
            settle(droppedOff);
        }
    }

    void add(PassengerLedger other) {
        transit.add(other.transit);
        resolved.add(other.resolved);
        givenUp.add(other.givenUp);
        for (int fleet = 0; fleet < matched.size(); fleet++) {
            matched.get(fleet).add(other.matched.get(fleet));
            unmatched.get(fleet).add(other.unmatched.get(fleet));
        }
        Arrays.setAll(byChannel, channel -> byChannel[channel] + other.byChannel[channel]);
        answer.add(other.answer);
        pickup.add(other.pickup);
        whole.add(other.whole);
        rideMillis += other.rideMillis;
        declined += other.declined;
    }

    private void serve(Boarded boarded) {
        resolved.add(boarded.cost());
        byChannel[boarded.channel().ordinal()]++;
        costsOf(boarded).add(boarded.cost());
        rideMillis += boarded.trip().rideMillis();
        aboard += speedsVary ? 1 : 0;
        whole.add(boarded.at() - boarded.trip().requestTime());
        if (boarded.channel() == Channel.APP) {
            answer.add(boarded.answeredAt() - boarded.trip().requestTime());
            pickup.add(boarded.at() - boarded.answeredAt());
        }
    }

    private void settle(DroppedOff end) {
        Boarded ride = end.ride();
        resolved.total += end.cost() - ride.cost();
        costsOf(ride).total += end.cost() - ride.cost();
        rideMillis += end.at() - ride.at() - ride.trip().rideMillis();
        aboard--;
    }

    private Costs costsOf(Boarded ride) {
        return (ride.channel() == Channel.STREET ? unmatched : matched)
                .get(ride.crew().fleet());
    }

    /** Whether the cost of every request is final. */
    public boolean isSettled() {
        return unresolved() == 0 && aboard == 0;
    }

    private long unresolved() {
        return transit.count - resolved.count;
    }

    /** The mean over passengers who boarded or gave up. */
    public double cost() {
        return resolved.mean();
    }

    /** The mean over a fleet's riders who got a match, or over its street hails where there were no others. */
    public double cost(int fleet) {
        return (matched.get(fleet).count > 0 ? matched : unmatched).get(fleet).mean();
    }

    /** Of those who saw the quotes. */
    double shareRequesting() {
        return declined == 0 ? 1 : (double) transit.count / (transit.count + declined);
    }

    public double transitCost() {
        return transit.mean();
    }

    List<Kpi> kpis() {
        String money = scenario.currency();
        double requests = (double) transit.count;
        double served = (double) Arrays.stream(byChannel).sum();
        double abandoned = (double) givenUp.count;
        List<Kpi> kpis = new ArrayList<>();
        kpis.add(Kpi.of("passengerCost", money, cost()));
        kpis.add(Kpi.of("totalPassengerCost", money, resolved.total));
        kpis.add(Kpi.of("giveUpCost", money, givenUp.mean()));
        kpis.add(Kpi.of("transitCost", money, transitCost()));
        kpis.add(Kpi.of("requests", Kpi.COUNT, requests));
        kpis.add(Kpi.of("served", Kpi.COUNT, served));
        int fleet = 0;
        for (String name : scenario.fleets().keySet()) {
            kpis.add(Kpi.of(
                    "served." + name, Kpi.COUNT, (double) matched.get(fleet).count + unmatched.get(fleet).count));
            fleet++;
        }
        kpis.add(Kpi.of("abandoned", Kpi.COUNT, abandoned));
        if (cohort) {
            kpis.add(Kpi.of("unresolved", Kpi.COUNT, (double) unresolved()));
        }
        double outcomes = cohort ? requests : (double) resolved.count;
        kpis.add(Kpi.of("completionRate", Kpi.SHARE, served / outcomes));
        for (Channel channel : Channel.values()) {
            kpis.add(Kpi.of("outcomeShare." + channel.label(), Kpi.SHARE, byChannel[channel.ordinal()] / outcomes));
        }
        kpis.add(Kpi.of("outcomeShare.gaveUp", Kpi.SHARE, abandoned / outcomes));
        if (cohort) {
            kpis.add(Kpi.of("outcomeShare.unresolved", Kpi.SHARE, unresolved() / requests));
        }
        kpis.addAll(answer.kpis("answerTime"));
        kpis.addAll(pickup.kpis("pickupTime"));
        kpis.addAll(whole.kpis("waitTime"));
        kpis.add(Kpi.of("rideTime", Kpi.MINUTES, rideMillis / served / 60_000));
        return kpis;
    }
}
