package dev.flagfall.simulation.engine;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/** The clock actor. It sends out a round, waits for every reply, and carries the replies out in order of slot. */
final class Clock {
    sealed interface Command {}

    record RunUntil(long time, CompletableFuture<Void> done) implements Command {}

    record Done(int place, Outbox outbox) implements Command {}

    record Failed(AgentFailure failure) implements Command {}

    record Stop() implements Command {}

    private record Look() implements Command {}

    private static final class Pending {
        final int slot;
        final List<Object> messages = new ArrayList<>(2);

        @Nullable
        Outbox reply;

        Pending(int slot) {
            this.slot = slot;
        }
    }

    private final ActorContext<Command> context;
    private final Schedule schedule;
    private final Duration silenceLimit;
    private final Silence silence = new Silence();
    private final Int2ObjectMap<ActorRef<AgentActor.Turn>> actors = new Int2ObjectOpenHashMap<>();
    private final List<Pending> round = new ArrayList<>();
    private RunUntil order = new RunUntil(0, new CompletableFuture<>());
    private int awaited;
    private long replies;

    private Clock(ActorContext<Command> context, Schedule schedule, Duration silenceLimit) {
        this.context = context;
        this.schedule = schedule;
        this.silenceLimit = silenceLimit;
    }

    static Behavior<Command> create(Schedule schedule, Duration silenceLimit) {
        return Behaviors.setup(context -> Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Look(), Silence.betweenLooks(silenceLimit));
            return Behaviors.receiveMessage(new Clock(context, schedule, silenceLimit)::receive);
        }));
    }

    private Behavior<Command> receive(Command command) {
        try {
            if (command instanceof Done done) {
                take(done);
            } else if (command instanceof RunUntil runUntil) {
                order = runUntil;
                startRound();
            } else if (command instanceof Look) {
                checkForSilence();
            } else if (command instanceof Failed failed) {
                throw failed.failure();
            }
            return command instanceof Stop ? Behaviors.stopped() : Behaviors.same();
        } catch (RuntimeException e) {
            order.done().completeExceptionally(e);
            return Behaviors.stopped();
        }
    }

    private void startRound() {
        round.clear();
        if (!schedule.nextRound(order.time())) {
            order.done().complete(null);
            return;
        }
        Mail mail = schedule.mail();
        for (int slot = mail.slotFrom(0); slot >= 0; slot = mail.slotFrom(slot + 1)) {
            Pending pending = new Pending(slot);
            for (int letter = mail.firstLetter(slot); letter != Mail.NONE; letter = mail.letterAfter(letter)) {
                pending.messages.add(mail.message(letter));
            }
            actors.computeIfAbsent(slot, this::spawn)
                    .tell(new AgentActor.Turn(round.size(), schedule.now(), pending.messages, context.getSelf()));
            round.add(pending);
        }
        awaited = round.size();
    }

    private ActorRef<AgentActor.Turn> spawn(int slot) {
        return context.spawnAnonymous(AgentActor.create(schedule.agent(slot), schedule.address(slot)));
    }

    private void take(Done done) {
        replies++;
        round.get(done.place()).reply = done.outbox();
        if (--awaited == 0) {
            round.forEach(this::carryOut);
            startRound();
        }
    }

    private void carryOut(Pending pending) {
        Schedule.Turn turn = schedule.turnOf(pending.slot);
        try {
            Objects.requireNonNull(pending.reply).carryOut(turn);
        } catch (RuntimeException e) {
            throw AgentFailure.threw(schedule.agent(pending.slot), schedule.now(), pending.messages, e);
        }
        if (turn.stopped()) {
            actors.remove(pending.slot);
        }
        turn.end();
    }

    private void checkForSilence() {
        if (awaited > 0 && silence.tooLong(replies)) {
            Pending late = round.stream()
                    .filter(pending -> pending.reply == null)
                    .findFirst()
                    .orElseThrow();
            throw AgentFailure.silent(schedule.agent(late.slot), schedule.now(), late.messages, silenceLimit);
        }
    }
}
