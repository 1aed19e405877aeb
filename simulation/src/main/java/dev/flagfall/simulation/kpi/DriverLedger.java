package dev.flagfall.simulation.kpi;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.events.MarketEvent.Canceled;
import dev.flagfall.simulation.events.MarketEvent.Driven;
import dev.flagfall.simulation.events.MarketEvent.Earned;
import dev.flagfall.simulation.events.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The money and distance of the window, by crew, under either accounting. */
public final class DriverLedger {
    private final class Account {
        final Fleet fleet;
        final int vehicles;
        double income;
        long millisLostToCancels;
        double cruisingMetres;
        double pickupMetres;
        double paidMetres;

        Account(Fleet fleet, int vehicles) {
            this.fleet = fleet;
            this.vehicles = vehicles;
        }

        double metres() {
            return cruisingMetres + pickupMetres + paidMetres;
        }

        /** Time lost to cancellations is valued at what the crew earned in the same run. */
        double profit() {
            if (vehicles == 0) {
                return 0;
            }
            double millisWorked = (double) vehicles * (timeline.end() - timeline.start());
            double costs = fleet.cost().perKm() * metres() / 1000 + fleet.cost().perHour() * millisWorked / 3_600_000;
            return income * (1 - millisLostToCancels / millisWorked) - costs;
        }
    }

    private final Scenario scenario;
    private final Timeline timeline;
    private final boolean booksAtPickup;

    /** By {@link Crew#index}. */
    private final List<Account> accounts = new ArrayList<>();

    private double platform;

    DriverLedger(Scenario scenario, Timeline timeline, List<Integer> appVehicles) {
        this.scenario = scenario;
        this.timeline = timeline;
        booksAtPickup = scenario.run().accounting() == Run.Accounting.PAPER;
        for (Fleet fleet : scenario.fleets().values()) {
            int onApp = appVehicles.get(accounts.size() / 2);
            accounts.add(new Account(fleet, fleet.size() - onApp));
            accounts.add(new Account(fleet, onApp));
        }
    }

    void on(long time, Event event) {
        if (event instanceof Earned earned) {
            double part = booksAtPickup
                    ? timeline.measuredPart(time, time)
                    : timeline.measuredPart(earned.from(), earned.until());
            platform += part * earned.platform();
            account(earned.crew()).income += part * earned.driver();
            account(earned.crew()).paidMetres += booksAtPickup ? part * earned.metres() : 0;
        } else if (event instanceof Canceled canceled && timeline.measures(time)) {
            account(canceled.crew()).millisLostToCancels += canceled.lostMillis();
        } else if (event instanceof Driven driven && timeline.measures(time)) {
            Account account = account(driven.crew());
            switch (driven.activity()) {
                case VACANT -> account.cruisingMetres += driven.metres();
                case PICKING_UP -> account.pickupMetres += driven.metres();
                case OCCUPIED -> account.paidMetres += booksAtPickup ? 0 : driven.metres();
            }
        }
    }

    private Account account(Crew crew) {
        return accounts.get(crew.index());
    }

    /** NaN for a crew without vehicles. */
    public double profitEach(Crew crew) {
        return account(crew).profit() / account(crew).vehicles;
    }

    private double sum(ToDoubleFunction<Account> figure) {
        return accounts.stream().mapToDouble(figure).sum();
    }

    List<Kpi> kpis() {
        String money = scenario.currency();
        List<Kpi> kpis = new ArrayList<>();
        int index = 0;
        for (String name : scenario.fleets().keySet()) {
            Crew app = new Crew(index, true);
            Crew street = new Crew(index++, false);
            Fleet fleet = account(app).fleet;
            double profit = account(app).profit() + account(street).profit();
            kpis.add(Kpi.of("driverProfit." + name, money, profit / fleet.size()));
            kpis.add(Kpi.of("totalDriverProfit." + name, money, profit));
            if (fleet.streetHail()) {
                kpis.add(Kpi.of("appVehicles." + name, Kpi.COUNT, account(app).vehicles));
                kpis.add(Kpi.of("appDriverProfit." + name, money, profitEach(app)));
                kpis.add(Kpi.of("streetDriverProfit." + name, money, profitEach(street)));
            }
        }
        double paid = sum(account -> account.paidMetres);
        kpis.add(Kpi.of("platformProfit", money, platform));
        kpis.add(Kpi.of("totalPaid", money, platform + sum(account -> account.income)));
        kpis.add(Kpi.of("utilization", Kpi.SHARE, paid / sum(Account::metres)));
        kpis.add(Kpi.of("paidDistance", "km", paid / 1000));
        kpis.add(Kpi.of("emptyDistance", "km", sum(account -> account.cruisingMetres + account.pickupMetres) / 1000));
        kpis.add(Kpi.of("pickupDistance", "km", sum(account -> account.pickupMetres) / 1000));
        return kpis;
    }
}
