package dev.flagfall.simulation.kpi;

import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.events.Channel;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.events.MarketEvent.Began;
import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.events.MarketEvent.Canceled;
import dev.flagfall.simulation.events.MarketEvent.Compensated;
import dev.flagfall.simulation.events.MarketEvent.Driven;
import dev.flagfall.simulation.events.MarketEvent.Earned;
import dev.flagfall.simulation.events.MarketEvent.Enlisted;
import dev.flagfall.simulation.events.MarketEvent.Parked;
import dev.flagfall.simulation.events.MarketEvent.Relocated;
import dev.flagfall.simulation.kpi.Takings.Account;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Running totals since the run began, under either accounting. Any span is the difference of two of them. */
final class DriverLedger {
    private final Scenario scenario;
    private final boolean booksAtPickup;

    /** By {@link Crew#index}. Fares count whole here, and each sum of time lacks its vehicles × the time now. */
    private final List<Account> booked;

    private final int[] vehicles;
    private final int[] parked;
    private int vacant;
    private long millisVacant;

    /** Rides whose fares may not have accrued in full yet. */
    private final List<Earned> underway = new ArrayList<>();

    private int sweepAt = 64;

    DriverLedger(Scenario scenario) {
        this.scenario = scenario;
        booksAtPickup = scenario.run().accounting() == Run.Accounting.PAPER;
        vehicles = new int[2 * scenario.fleets().size()];
        parked = new int[vehicles.length];
        booked = Stream.generate(Account::new).limit(vehicles.length).toList();
    }

    void on(long time, Event event) {
        if (event instanceof Began began) {
            int change = (began.activity() == Activity.VACANT ? 1 : 0) - (began.was() == Activity.VACANT ? 1 : 0);
            vacant += change;
            millisVacant -= change * time;
        } else if (event instanceof Earned earned) {
            book(time, earned);
        } else if (event instanceof Canceled canceled) {
            booked.get(canceled.crew().index()).millisLostToCancels += canceled.lostMillis();
            booked.get(canceled.crew().index()).jobs++;
        } else if (event instanceof Boarded ride) {
            booked.get(ride.crew().index()).jobs++;
            booked.get(ride.crew().index()).appTrips += ride.channel() == Channel.APP ? 1 : 0;
        } else if (event instanceof Enlisted enlisted) {
            staff(time, enlisted.was(), -1);
            staff(time, enlisted.crew(), 1);
        } else if (event instanceof Parked parking) {
            int change = parking.parked() ? 1 : -1;
            parked[parking.crew().index()] += change;
            booked.get(parking.crew().index()).millisParked -= change * time;
        } else if (event instanceof Relocated move) {
            booked.get(move.crew().index()).relocations++;
        } else if (event instanceof Compensated failure) {
            booked.get(failure.crew().index()).failedRelocations++;
            booked.get(failure.crew().index()).compensation += failure.amount();
        } else if (event instanceof Driven driven) {
            Account account = booked.get(driven.crew().index());
            switch (driven.activity()) {
                case VACANT -> account.cruising += driven.millimetres();
                case PICKING_UP -> account.pickup += driven.millimetres();
                case OCCUPIED -> account.paid += booksAtPickup ? 0 : driven.millimetres();
            }
        }
    }

    private void book(long time, Earned earned) {
        Account account = booked.get(earned.crew().index());
        account.income += earned.driver();
        account.platform += earned.platform();
        if (booksAtPickup) {
            account.paid += Math.round(earned.metres() * 1000);
            return;
        }
        underway.add(earned);
        if (underway.size() == sweepAt) {
            sweep(time);
        }
    }

    private void sweep(long time) {
        underway.removeIf(ride -> ride.until() <= time);
        sweepAt = 2 * underway.size() + 64;
    }

    private void staff(long time, @Nullable Crew crew, int change) {
        if (crew != null) {
            vehicles[crew.index()] += change;
            booked.get(crew.index()).millisWorked -= change * time;
        }
    }

    /** Up to a time that is no earlier than the last event, and at which zones have reported their mileage. */
    Takings upTo(long time) {
        List<Account> toCome =
                Stream.generate(Account::new).limit(vehicles.length).toList();
        sweep(time);
        for (Earned ride : underway) {
            double part = (double) (ride.until() - time) / (ride.until() - ride.from());
            toCome.get(ride.crew().index()).income += part * ride.driver();
            toCome.get(ride.crew().index()).platform += part * ride.platform();
        }
        List<Account> accounts = new ArrayList<>();
        for (int crew = 0; crew < vehicles.length; crew++) {
            accounts.add(booked.get(crew).minus(toCome.get(crew)));
            accounts.get(crew).millisWorked += vehicles[crew] * time;
            accounts.get(crew).millisParked += parked[crew] * time;
        }
        return new Takings(scenario, time, millisVacant + vacant * time, accounts);
    }
}
