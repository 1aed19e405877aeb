package dev.flagfall.api.live;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.simulation.engine.AgentFailure;
import dev.flagfall.simulation.traffic.ZoneMap;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.apache.pekko.util.ByteString;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run on its own thread. Other threads get their turn between two steps. Whatever goes wrong ends this run alone. */
public final class LiveRun {
    private static final Logger LOG = LoggerFactory.getLogger(LiveRun.class);

    private final long id;
    private final Board board;
    private final Capacity.Claim claim;

    /** Fair, or a run that is flat out would take it again at once. */
    private final ReentrantLock turn = new ReentrantLock(true);

    private final Condition steered = turn.newCondition();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile boolean stopping;
    private volatile @Nullable ByteString network;

    // The turn guards these.
    private @Nullable Driver driver;
    private @Nullable ByteString map;
    private @Nullable Snapshot mapped;

    LiveRun(long id, Board board, Capacity.Claim claim) {
        this.id = id;
        this.board = board;
        this.claim = claim;
    }

    /** Sets up on the caller's thread. A new run is under way on return, and an old one is being replayed. */
    void open(Supplier<Setup> input, List<Mark> marks, @Nullable Journal journal) {
        try {
            Setup setup = input.get();
            network = MapJson.of(setup.place().network(), ZoneMap.of(setup.scenario(), setup.place()));
            inTurn(() -> {
                if (!stopping) {
                    driver = new Driver(setup, marks, journal, board, claim, () -> stopping);
                    driver.advance();
                    Thread thread = new Thread(this::drive, "run-" + id);
                    thread.setDaemon(true);
                    thread.start();
                }
            });
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(e);
        }
    }

    private void drive() {
        while (!ended.isDone()) {
            inTurn(this::advance);
        }
    }

    @SuppressWarnings("WaitNotInLoop") // The caller loops.
    private void advance() {
        if (driver == null) {
            return;
        }
        try {
            long idle = driver.advance();
            if (board.latest().status() == Status.FINISHED) {
                map = MapJson.of(driver.map());
                end();
            } else if (idle > 0) {
                steered.awaitNanos(idle);
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            fail(e);
        }
    }

    void fail(Throwable failure) {
        // The engine blames the agent whose event found the memory used up.
        Throwable cause = failure.getCause() instanceof Refusal refusal ? refusal : failure;
        inTurn(() -> {
            end();
            if (!stopping) {
                boolean explained = cause instanceof InputException
                        || cause instanceof Refusal
                        || cause instanceof AgentFailure
                        || cause instanceof UncheckedIOException;
                String why = explained ? String.valueOf(cause.getMessage()) : cause.toString();
                LOG.warn("Run {} failed: {}", id, why, explained ? null : cause);
                board.show(board.latest().failed(why));
            }
        });
    }

    /** Lets go of the market. What the run shows stays. */
    private void end() {
        if (driver != null) {
            driver.close();
            driver = null;
        }
        claim.shrink(Footprint.BASE_BYTES + (network == null ? 0 : network.size()));
        steered.signal();
        ended.complete(null);
    }

    void awaitEnd() {
        ended.join();
    }

    void stop() {
        stopping = true;
        inTurn(() -> {
            end();
            board.close();
            claim.release();
        });
    }

    /** Returns the run as the change left it. */
    public Object steer(Steering steering) {
        return betweenSteps(() -> {
            if (driver == null || board.latest().status() == Status.RECOVERING) {
                throw wrongStatus("cannot be steered");
            }
            driver.steer(steering);
            steered.signal();
            return board.json();
        });
    }

    public long id() {
        return id;
    }

    public Object json() {
        return board.json();
    }

    public Feed feed() {
        return board.feed();
    }

    /** As JSON. */
    public ByteString history() {
        return board.history().json();
    }

    /** As JSON. */
    public ByteString network() {
        return known(network, "has no network");
    }

    /** As JSON. It is drawn once for each update, however many ask. */
    public ByteString map() {
        return betweenSteps(() -> {
            if (driver != null && !board.latest().equals(mapped)) {
                map = MapJson.of(driver.map());
                mapped = board.latest();
            }
            return known(map, "has no map");
        });
    }

    /** The YAML of a scenario that gives the KPIs last shown. */
    public String replay() {
        Snapshot latest = board.latest();
        if (latest.status() == Status.RECOVERING || latest.reading().whole().isEmpty()) {
            throw wrongStatus("has no scenario to replay");
        }
        Run run = latest.scenario().run();
        if (!run.warmUp().isZero()
                && latest.reading().time() < run.warmUp().plus(run.step()).toMillis()) {
            throw new Refusal(
                    Refusal.Reason.WRONG_STATUS, "Run " + id + " is warming up, and has no KPIs to replay yet.");
        }
        return ScenarioText.yaml(latest.replay(), false);
    }

    private ByteString known(@Nullable ByteString json, String lack) {
        if (json == null) {
            throw wrongStatus(lack);
        }
        return json;
    }

    private Refusal wrongStatus(String lack) {
        Snapshot latest = board.latest();
        String status = stopping ? "stopped" : latest.status().toString();
        String why = latest.error() == null ? "" : " (" + latest.error() + ")";
        return new Refusal(
                Refusal.Reason.WRONG_STATUS, "Run " + id + " " + lack + ": its status is " + status + why + ".");
    }

    /** Anything but a refusal may have left the market half changed, and so fails the run. */
    private <T> T betweenSteps(Supplier<T> work) {
        turn.lock();
        try {
            return work.get();
        } catch (InputException | Refusal e) {
            throw e;
        } catch (RuntimeException e) {
            fail(e);
            throw wrongStatus("broke off");
        } finally {
            turn.unlock();
        }
    }

    private void inTurn(Runnable work) {
        turn.lock();
        try {
            work.run();
        } finally {
            turn.unlock();
        }
    }
}
