package dev.flagfall.simulation.engine;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.pekko.actor.Cancellable;
import org.apache.pekko.actor.typed.ActorSystem;
import org.jspecify.annotations.Nullable;

/** Calls the agents in a loop. */
final class InlineHost implements Host {
    private final Schedule schedule;

    /** Publishes the slot and letter in hand to the watching thread. */
    private final AtomicLong delivered = new AtomicLong();

    private int slot;
    private int letter;
    private volatile boolean running;
    private @Nullable Cancellable watch;

    InlineHost(Schedule schedule) {
        this.schedule = schedule;
    }

    Host watched(ActorSystem<?> system, Duration limit, Consumer<AgentFailure> onSilence) {
        Silence silence = new Silence();
        Runnable look = () -> {
            if (running && silence.tooLong(delivered.get())) {
                Object message = schedule.mail().message(letter);
                onSilence.accept(AgentFailure.silent(schedule.agent(slot), schedule.now(), message, limit));
            }
        };
        Duration pause = Silence.betweenLooks(limit);
        watch = system.scheduler().scheduleWithFixedDelay(pause, pause, look, system.executionContext());
        return this;
    }

    @Override
    public void runUntil(long time) {
        running = true;
        try {
            while (schedule.nextRound(time)) {
                Mail mail = schedule.mail();
                for (slot = mail.slotFrom(0); slot >= 0; slot = mail.slotFrom(slot + 1)) {
                    deliver(mail);
                }
            }
        } finally {
            running = false;
        }
    }

    private void deliver(Mail mail) {
        Agent<Object> agent = schedule.agent(slot);
        Schedule.Turn turn = schedule.turnOf(slot);
        for (letter = mail.firstLetter(slot); letter != Mail.NONE; letter = mail.letterAfter(letter)) {
            delivered.setRelease(delivered.getPlain() + 1);
            try {
                agent.receive(mail.message(letter), turn);
            } catch (RuntimeException | AssertionError | StackOverflowError e) {
                throw AgentFailure.threw(agent, schedule.now(), mail.message(letter), e);
            }
            if (turn.stopped()) {
                break;
            }
        }
        turn.end();
    }

    @Override
    public void close() {
        if (watch != null) {
            watch.cancel();
        }
    }
}
