package dev.flagfall.api.live;

import com.typesafe.config.ConfigFactory;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Change;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.kpi.MapFrame;
import dev.flagfall.simulation.kpi.Reading;
import dev.flagfall.simulation.market.LiveMarket;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/**
 * Takes a market through its steps: flat out on the inline host as far as its marks go, and from there at its pace on
 * actors. A new run is one whose only mark is at time 0. One thread at a time may call it.
 */
final class Driver implements AutoCloseable {
    private static final long UPDATE_NANOS = Duration.ofMillis(200).toNanos();

    private final Board board;
    private final Allowance allowance;
    private final @Nullable Journal journal;
    private final Deque<Mark> unreplayed;
    private final LiveMarket market;
    private final long step;

    /** Each run has its own, so that a busy or stuck agent holds no thread of another run or of the server. */
    private @Nullable ActorSystem<Void> actors;

    private Status status = Status.RECOVERING;
    private Speed speed;
    private Pace pace;
    private Reading reading;
    private long shownNanos = System.nanoTime();
    private long shownTime;

    /** @param stopping when true, it breaks off the step in hand */
    Driver(
            Setup setup,
            List<Mark> marks,
            @Nullable Journal journal,
            Board board,
            Capacity.Claim claim,
            BooleanSupplier stopping) {
        Scenario scenario = setup.scenario();
        this.board = board;
        this.journal = journal;
        unreplayed = new ArrayDeque<>(marks);
        step = scenario.run().step().toMillis();
        speed = unreplayed.getLast().speed();
        pace = new Pace(speed, 0, shownNanos);
        allowance = new Allowance(claim, setup.place());
        allowance.cover(scenario);
        long seed = Replicator.seedOf(scenario.run().seed(), 0);
        market = new LiveMarket(scenario, setup.place(), seed, Engine.inline(), (time, event) -> {
            if (stopping.getAsBoolean()) {
                throw new CancellationException();
            }
            allowance.on(time, event);
            if (status != Status.RECOVERING) {
                board.meters().on(time, event);
            }
        });
        reading = market.read();
    }

    /** Does what is due, which is one step at most. Returns the nanoseconds until more is. */
    long advance() {
        if (status == Status.RECOVERING) {
            replay();
        } else if (untilStep() <= 0) {
            stepLive();
        }
        if (untilUpdate() <= 0) {
            publish();
        }
        return status == Status.RECOVERING ? 0 : Math.min(untilStep(), untilUpdate());
    }

    private long untilStep() {
        return status == Status.RUNNING ? pace.nanosUntil(market.now() + step, System.nanoTime()) : Long.MAX_VALUE;
    }

    private long untilUpdate() {
        return market.now() == shownTime ? Long.MAX_VALUE : shownNanos + UPDATE_NANOS - System.nanoTime();
    }

    private void replay() {
        Mark mark = unreplayed.getFirst();
        if (market.now() < mark.time() && !market.isOver()) {
            step();
            return;
        }
        if (market.now() != mark.time() || (mark.time() > 0 && !counts().equals(mark.counts()))) {
            throw new InputException(
                    "journal", 0, "the replay took another course; another version of flagfall may have written it");
        }
        if (!mark.set().isEmpty()) {
            market.apply(admit(mark.set()));
        }
        unreplayed.removeFirst();
        if (unreplayed.isEmpty()) {
            if (!market.isOver()) {
                actors = ActorSystem.create(
                        Behaviors.empty(), "run", ConfigFactory.load("dev/flagfall/api/live/pekko.conf"));
                market.handTo(Engine.actors(actors, Engine.SILENCE_LIMIT));
            }
            proceed(mark);
        }
    }

    private void stepLive() {
        long messages = market.messages();
        long began = System.nanoTime();
        step();
        long ended = System.nanoTime();
        board.meters().stepped(ended - began, market.messages() - messages);
        pace.reached(market.now(), ended);
        if (market.isOver()) {
            Mark end = mark(Status.FINISHED, speed, Map.of());
            write(end, true);
            proceed(end);
        }
    }

    private void step() {
        market.step();
        if (board.history().wants(market.now())) {
            board.history().add(read());
        }
    }

    /** All or nothing. It is on disk before it takes effect. */
    void steer(Steering steering) {
        Change change = steering.set().isEmpty() ? null : admit(steering.set());
        boolean paused = Objects.requireNonNullElse(steering.paused(), status == Status.PAUSED);
        Mark mark = mark(
                paused ? Status.PAUSED : Status.RUNNING,
                Objects.requireNonNullElse(steering.speed(), speed),
                change == null ? Map.of() : change.texts());
        write(mark, true);
        if (change != null) {
            market.apply(change);
        }
        proceed(mark);
    }

    private Change admit(Map<String, String> set) {
        Change change = market.check(set);
        allowance.cover(change.addTo(market.scenario()));
        return change;
    }

    private void proceed(Mark mark) {
        if (mark.status() != status || !mark.speed().equals(speed)) {
            status = mark.status();
            speed = mark.speed();
            pace = new Pace(speed, market.now(), System.nanoTime());
        }
        read();
        show();
    }

    /** Progress is written before it is shown, so a restart takes back nothing that anyone has seen. */
    private void publish() {
        if (status != Status.RECOVERING) {
            write(mark(status, speed, Map.of()), false);
        }
        show();
    }

    /** Reading costs more than a step, so it waits until something needs it. */
    private Reading read() {
        if (reading.time() != market.now()) {
            reading = market.read();
        }
        return reading;
    }

    private List<Long> counts() {
        return read().counts().stream()
                .map(count -> Objects.requireNonNullElse(count.value(), 0.0).longValue())
                .toList();
    }

    private void show() {
        shownNanos = System.nanoTime();
        shownTime = market.now();
        double lag = status == Status.RUNNING ? pace.lagSeconds(shownTime + step, shownNanos) : 0;
        board.show(new Snapshot(
                status,
                null,
                speed,
                pace.actual(),
                lag,
                reading,
                market.scenario(),
                market.current(),
                market.replay()));
    }

    private Mark mark(Status next, Speed nextSpeed, Map<String, String> set) {
        return new Mark(market.now(), counts(), next, nextSpeed, set);
    }

    private void write(Mark mark, boolean force) {
        if (journal != null) {
            journal.append(mark, force);
        }
    }

    MapFrame map() {
        return market.map();
    }

    @Override
    public void close() {
        market.close();
        if (actors != null) {
            actors.terminate();
        }
    }
}
