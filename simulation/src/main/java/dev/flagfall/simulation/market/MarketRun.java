package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Change;
import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.engine.Host;
import dev.flagfall.simulation.engine.Schedule;
import dev.flagfall.simulation.events.Timeline;
import dev.flagfall.simulation.fork.Copier;
import dev.flagfall.simulation.kpi.Books;
import dev.flagfall.simulation.kpi.Ledger;
import dev.flagfall.simulation.kpi.RollingBooks;
import dev.flagfall.simulation.kpi.Takings;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One replication under way. Changes, shifts, prices, reviews and adaptations take effect as the clock leaves a step, so what is seen at that step
 * is the same whether they were scheduled or came in while the run stood there.
 */
final class MarketRun implements AutoCloseable {
    private final Timeline timeline;
    private final Ledger ledger;
    private final RollingBooks sinceAdapting;
    private final long adaptEvery;
    private final Reviews reviews;
    private final long reviewEvery;
    private final Schedule schedule;
    private final Population population;
    private Event.Listener listener;
    private Host host;
    private Splits splits;
    private List<Change> changes;
    private int changesMade;
    private long nextTurn;
    private long now;

    MarketRun(Ground ground, Splits splits, long seed, Engine engine, Event.Listener listener) {
        Scenario scenario = splits.scenario();
        this.splits = splits;
        this.listener = listener;
        changes = scenario.changes();
        timeline = Timeline.of(scenario);
        ledger = new Ledger(scenario, ground.zoneNames());
        sinceAdapting = new RollingBooks(scenario, ground.zoneNames(), 0);
        Duration interval = scenario.equilibrium().interval();
        adaptEvery = interval == null ? Long.MAX_VALUE : timeline.stepFrom(interval.toMillis());
        reviews = new Reviews(scenario);
        reviewEvery = Reviews.areHeld(scenario)
                ? timeline.stepFrom(scenario.pricing().review().toMillis())
                : Long.MAX_VALUE;
        nextTurn = turnAfter(scenario, 0);
        schedule = new Schedule((time, event) -> {
            ledger.on(time, event);
            reviews.on(event);
            if (interval != null) {
                sinceAdapting.on(time, event);
            }
            this.listener.on(time, event);
        });
        population = new Population(schedule, ground, splits, reviews.findings(), seed);
        host = engine.host(schedule);
        host.runUntil(0);
    }

    long now() {
        return now;
    }

    Timeline timeline() {
        return timeline;
    }

    double hailShare() {
        return splits.hailShare();
    }

    long messages() {
        return schedule.messages();
    }

    /** Takes a new list of changes, which differs only in those that are still to be made. */
    void reschedule(List<Change> all) {
        changes = all;
    }

    void handTo(Engine engine) {
        host.close();
        host = engine.host(schedule);
    }

    /** A run that stands where this one does, and goes on apart from it. This one is only read. */
    MarketRun fork(Engine engine, Event.Listener observer) {
        return fork(engine, observer, part -> null);
    }

    /** A fork that knows the present but not the future: all that is still to be drawn comes from that seed. */
    MarketRun forecast(Engine engine, Event.Listener observer, long seed) {
        MarketRun fork =
                fork(engine, observer, part -> part instanceof RandomStream stream ? stream.branch(seed) : null);
        fork.population.redraw(seed, now);
        return fork;
    }

    @SuppressWarnings("ReferenceEquality") // These very objects are outside the run.
    private MarketRun fork(Engine engine, Event.Listener observer, Function<Object, @Nullable Object> substitutes) {
        MarketRun fork = Copier.copy(this, part -> part == host || part == listener ? part : substitutes.apply(part));
        fork.listener = observer;
        fork.host = engine.host(fork.schedule);
        return fork;
    }

    /** Runs to a step, or to the end of the window. */
    void runUntil(long time) {
        while (now < time) {
            steer();
            now = Math.min(Math.min(time, nextTurn), Math.min(nextChange(), now - now % adaptEvery + adaptEvery));
            host.runUntil(now);
        }
    }

    /** The next step at which a shift, a period or a review begins. */
    private long turnAfter(Scenario scenario, long time) {
        long turn = Math.min(Shifts.nextChange(scenario, time), Periods.nextChange(scenario, time));
        return Math.min(timeline.stepFrom(turn), (time / reviewEvery + 1) * reviewEvery);
    }

    private long nextChange() {
        return changesMade == changes.size()
                ? Long.MAX_VALUE
                : timeline.stepFrom(changes.get(changesMade).at().toMillis());
    }

    private void steer() {
        Splits next = splits;
        if (now > 0 && now % adaptEvery == 0) {
            Takings soFar = takings();
            next = next.adaptedTo(sinceAdapting.books(soFar));
            sinceAdapting.cut(soFar);
        }
        if (now > 0 && now % reviewEvery == 0) {
            reviews.hold(splits.scenario(), takings());
        }
        while (nextChange() <= now) {
            next = new Splits(changes.get(changesMade++).applyTo(next.scenario()), next.values());
        }
        if (now == nextTurn || !next.equals(splits)) {
            splits = next;
            nextTurn = turnAfter(splits.scenario(), now);
            population.adopt(splits, reviews.findings(), now);
        }
    }

    /** Goes on past the window, where the accounting follows its passengers to the end. */
    void followUp() {
        Run run = splits.scenario().run();
        long latest = now
                + (run.accounting() == Run.Accounting.STEADY ? run.followUp().toMillis() : 0);
        // The step after the window brings in requests made just before it closed.
        long time = Math.min(latest, timeline.stepFrom(now));
        host.runUntil(time);
        while (time < latest && !ledger.books(time).passengers().isSettled()) {
            time = Math.min(latest, timeline.stepFrom(time + 1));
            host.runUntil(time);
        }
    }

    /** Has every zone answer now, with events. */
    void askZones(Zone.Message question) {
        population.tellZones(question);
        host.runUntil(now);
    }

    /** Since the run began. */
    Takings takings() {
        askZones(Zone.Duty.MEASURE);
        return ledger.takings(now);
    }

    private Books books() {
        askZones(Zone.Duty.MEASURE);
        return ledger.books(now);
    }

    /** Of the window so far. */
    List<Kpi> kpis() {
        return books().kpis(hailShare());
    }

    Replication result() {
        Books books = books();
        return new Replication(
                books.kpis(hailShare()), ledger.series().rows(), ledger.series().trends(), splits.responses(books));
    }

    @Override
    public void close() {
        host.close();
    }
}
