package dev.flagfall.simulation.market;

import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Change;
import dev.flagfall.config.scenario.Observed;
import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.Timeline;
import dev.flagfall.simulation.kpi.Books;
import dev.flagfall.simulation.kpi.Census;
import dev.flagfall.simulation.kpi.MapFrame;
import dev.flagfall.simulation.kpi.Reading;
import dev.flagfall.simulation.kpi.RollingBooks;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One replication that is taken a step at a time, and can be read and steered between steps. Reading it and changing
 * its host never change its course. One thread at a time may call it, and a call waits for the agents.
 */
public final class LiveMarket implements AutoCloseable {
    /** The rolling window's end moves on by a step, and its start by this part of it, if that is more. */
    private static final int MOST_SLICES = 6;

    /** One run cannot search for an equilibrium, so its shares adapt even if the scenario does not say how often. */
    private static final Duration ADAPT_EVERY = Duration.ofMinutes(30);

    private final Ground ground;
    private final long slice;
    private final RollingBooks rolling;
    private final Census census;
    private final MarketRun run;
    private Scenario scenario;

    /** The rolling books as the window closed. */
    private @Nullable Books last;

    /** Starts at time 0. Given the seed of a batch's first replication, it is that replication. */
    public LiveMarket(Scenario given, Place place, long seed, Engine engine, Event.Listener listener) {
        scenario = given.with("observed", new Observed(null, Map.of()));
        if (scenario.equilibrium().interval() == null) {
            scenario = scenario.with("equilibrium.interval", ADAPT_EVERY);
        }
        long window = scenario.run().rollingWindow().toMillis();
        slice = Timeline.of(scenario).stepFrom(window / MOST_SLICES);
        ground = Ground.of(scenario, place);
        rolling =
                new RollingBooks(scenario, ground.zoneNames(), (int) Math.max(1, Math.round((double) window / slice)));
        census = new Census(scenario, place.network());
        Scenario whole = scenario.run().endless() ? scenario.with("run.duration", Run.FOREVER) : scenario;
        run = new MarketRun(ground, new Splits(whole, Map.of()), seed, engine, (time, event) -> {
            rolling.on(time, event);
            census.on(time, event);
            listener.on(time, event);
        });
    }

    /** Milliseconds since the run began. */
    public long now() {
        return run.now();
    }

    public boolean isOver() {
        return now() == run.timeline().end();
    }

    /** Runs one step. The last step of a finite run also follows its passengers to their ends. */
    public void step() {
        if (isOver()) {
            return;
        }
        run.runUntil(Math.min(run.timeline().end(), now() + run.timeline().step()));
        if (now() % slice == 0) {
            rolling.cut(run.takings());
        }
        if (isOver()) {
            last = rolling.books(run.takings());
            run.followUp();
        }
    }

    public void handTo(Engine engine) {
        run.handTo(engine);
    }

    /** The change that these keys and values would make now. Throws an {@link InputException} that names each bad key. */
    public Change check(Map<String, String> set) {
        return MarketChecks.change(scenario, ground.place(), now(), set);
    }

    /** Takes a change that {@link #check} gave since the last step. */
    public void apply(Change change) {
        if (change.at().toMillis() != now()) {
            throw new IllegalArgumentException("a change for " + change.at() + " came at " + now() + " ms");
        }
        scenario = change.addTo(scenario);
        run.reschedule(scenario.changes());
    }

    /** The starting values, with every change that was scheduled or has been applied. */
    public Scenario scenario() {
        return scenario;
    }

    /** The scenario with its levers as they stand. */
    public Scenario current() {
        Scenario current = scenario;
        for (Change change : scenario.changes()) {
            current = change.at().toMillis() <= now() ? change.applyTo(current) : current;
        }
        return current;
    }

    /** A scenario whose one replication gives the whole-run KPIs as they stand, once a step has been measured. */
    public Scenario replay() {
        Scenario replay = scenario.with("run.replications", 1).with("run.endless", false);
        if (isOver()) {
            return replay;
        }
        long measured = Math.max(run.timeline().step(), now() - run.timeline().start());
        return replay.with("run.duration", Duration.ofMillis(measured)).with("run.followUp", Duration.ZERO);
    }

    /** It takes a millisecond or so, which is more than a step. */
    public Reading read() {
        Books recent = last == null ? rolling.books(run.takings()) : last;
        return new Reading(
                now(),
                run.kpis(),
                recent.kpis(run.hailShare()),
                recent.takings().millis(),
                census.counts());
    }

    public MapFrame map() {
        run.askZones(new Zone.Show(1 + Math.max(0, census.vehicles() - 1) / MapFrame.MAX_CARS));
        return census.frame(now());
    }

    /** How many messages the agents have been sent. */
    public long messages() {
        return run.messages();
    }

    @Override
    public void close() {
        run.close();
    }
}
