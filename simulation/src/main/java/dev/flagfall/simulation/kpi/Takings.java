package dev.flagfall.simulation.kpi;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.events.Crew;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The money, distance and working time of a span of a run, by crew. */
public final class Takings {
    private static final double MILLIMETRES_IN_A_KM = 1e6;

    /** Distances are whole millimeters, so their sums do not depend on how often zones report them. */
    static final class Account {
        double income;
        double platform;
        double compensation;
        long jobs;
        long appTrips;
        long relocations;
        long failedRelocations;
        long millisWorked;
        long millisParked;
        long millisLostToCancels;
        long cruising;
        long pickup;
        long paid;

        Account minus(Account earlier) {
            Account rest = new Account();
            rest.income = income - earlier.income;
            rest.platform = platform - earlier.platform;
            rest.compensation = compensation - earlier.compensation;
            rest.jobs = jobs - earlier.jobs;
            rest.appTrips = appTrips - earlier.appTrips;
            rest.relocations = relocations - earlier.relocations;
            rest.failedRelocations = failedRelocations - earlier.failedRelocations;
            rest.millisWorked = millisWorked - earlier.millisWorked;
            rest.millisParked = millisParked - earlier.millisParked;
            rest.millisLostToCancels = millisLostToCancels - earlier.millisLostToCancels;
            rest.cruising = cruising - earlier.cruising;
            rest.pickup = pickup - earlier.pickup;
            rest.paid = paid - earlier.paid;
            return rest;
        }

        double km() {
            return (cruising + pickup + paid) / MILLIMETRES_IN_A_KM;
        }
    }

    private final Scenario scenario;
    private final long millis;
    private final long millisVacant;

    /** By {@link Crew#index}. */
    private final List<Account> accounts;

    Takings(Scenario scenario, long millis, long millisVacant, List<Account> accounts) {
        this.scenario = scenario;
        this.millis = millis;
        this.millisVacant = millisVacant;
        this.accounts = accounts;
    }

    /** The length of the span. */
    public long millis() {
        return millis;
    }

    /** What was added since the end of a shorter span with the same start. */
    public Takings since(Takings earlier) {
        List<Account> rest = IntStream.range(0, accounts.size())
                .mapToObj(crew -> accounts.get(crew).minus(earlier.accounts.get(crew)))
                .toList();
        return new Takings(scenario, millis - earlier.millis, millisVacant - earlier.millisVacant, rest);
    }

    /** Time lost to cancellations is valued at what the crew earned in the same span. */
    private double profit(Crew crew) {
        Account account = accounts.get(crew.index());
        if (account.millisWorked == 0) {
            return 0;
        }
        Fleet.Cost cost = fleetOf(crew).cost();
        double costs = cost.perKm() * account.km()
                + cost.perHour() * account.millisWorked / 3_600_000
                + cost.perTrip() * account.jobs
                + cost.parkingPerHour() * account.millisParked / 3_600_000;
        return account.income * (1 - (double) account.millisLostToCancels / account.millisWorked)
                - costs
                - fleetOf(crew).fuel().price() * liters(crew)
                + account.compensation;
    }

    private double liters(Crew crew) {
        Account account = accounts.get(crew.index());
        Fleet.Fuel fuel = fleetOf(crew).fuel();
        return fuel.litersPerKm() * account.km()
                + fuel.litersPerHour() * (account.millisWorked - account.millisParked) / 3_600_000;
    }

    private Fleet fleetOf(Crew crew) {
        return List.copyOf(scenario.fleets().values()).get(crew.fleet());
    }

    /** On average over the span. */
    private double vehicles(Crew crew) {
        return (double) accounts.get(crew.index()).millisWorked / millis;
    }

    /** NaN for a crew without vehicles. */
    public double profitEach(Crew crew) {
        return profit(crew) / vehicles(crew);
    }

    /** For each hour that a driver of that fleet was on line. NaN if none was. */
    public double profitPerHour(int fleet) {
        Crew app = new Crew(fleet, true);
        Crew street = new Crew(fleet, false);
        return (profit(app) + profit(street)) / (vehicles(app) + vehicles(street)) / (millis / 3_600_000.0);
    }

    private double sum(ToDoubleFunction<Account> figure) {
        return accounts.stream().mapToDouble(figure).sum();
    }

    List<Kpi> kpis() {
        String money = scenario.currency();
        List<Kpi> kpis = new ArrayList<>();
        int index = 0;
        for (var fleet : scenario.fleets().entrySet()) {
            String name = fleet.getKey();
            Crew app = new Crew(index, true);
            Crew street = new Crew(index++, false);
            double profit = profit(app) + profit(street);
            kpis.add(Kpi.of("driverProfit." + name, money, profit / (vehicles(app) + vehicles(street))));
            kpis.add(Kpi.of("totalDriverProfit." + name, money, profit));
            if (fleet.getValue().streetHail()) {
                kpis.add(Kpi.of("appVehicles." + name, Kpi.COUNT, vehicles(app)));
                kpis.add(Kpi.of("appDriverProfit." + name, money, profitEach(app)));
                kpis.add(Kpi.of("streetDriverProfit." + name, money, profitEach(street)));
            }
        }
        double paid = sum(account -> account.paid / MILLIMETRES_IN_A_KM);
        kpis.add(Kpi.of(
                "platformProfit",
                money,
                sum(account -> account.platform
                        - account.compensation
                        - scenario.pricing().costPerTrip() * account.appTrips)));
        kpis.add(Kpi.of("totalPaid", money, sum(account -> account.platform + account.income)));
        kpis.add(Kpi.of("utilization", Kpi.SHARE, paid / sum(Account::km)));
        kpis.add(Kpi.of("paidDistance", "km", paid));
        kpis.add(Kpi.of(
                "emptyDistance", "km", sum(account -> (account.cruising + account.pickup) / MILLIMETRES_IN_A_KM)));
        kpis.add(Kpi.of("pickupDistance", "km", sum(account -> account.pickup / MILLIMETRES_IN_A_KM)));
        kpis.add(Kpi.of("idleShare", Kpi.SHARE, millisVacant / sum(account -> (double) account.millisWorked)));
        kpis.add(Kpi.of(
                "fuel",
                "L",
                IntStream.range(0, accounts.size())
                        .mapToObj(Crew::of)
                        .mapToDouble(this::liters)
                        .sum()));
        kpis.add(Kpi.of("relocations", Kpi.COUNT, sum(account -> (double) account.relocations)));
        kpis.add(Kpi.of("failedRelocations", Kpi.COUNT, sum(account -> (double) account.failedRelocations)));
        kpis.add(Kpi.of("compensation", money, sum(account -> account.compensation)));
        return kpis;
    }
}
