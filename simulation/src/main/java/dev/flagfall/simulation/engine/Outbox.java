package dev.flagfall.simulation.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What an agent on an actor did in one turn. It rides in the reply, and the clock carries it out. */
final class Outbox implements Context<Object> {
    private final long now;
    private final Address<Object> self;
    private final List<Consumer<Context<Object>>> acts = new ArrayList<>();
    private boolean stopped;

    Outbox(long now, Address<Object> self) {
        this.now = now;
        this.self = self;
    }

    boolean stopped() {
        return stopped;
    }

    void carryOut(Context<Object> context) {
        acts.forEach(act -> act.accept(context));
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public Address<Object> self() {
        return self;
    }

    @Override
    public <T> void send(Address<T> to, T message) {
        acts.add(context -> context.send(to, message));
    }

    @Override
    public void wakeAt(long time, Phase phase, Object message) {
        acts.add(context -> context.wakeAt(time, phase, message));
    }

    @Override
    public <T> void spawn(Agent<T> agent, T firstMessage) {
        acts.add(context -> context.spawn(agent, firstMessage));
    }

    @Override
    public void record(Event event) {
        acts.add(context -> context.record(event));
    }

    @Override
    public void stop() {
        stopped = true;
        acts.add(Context::stop);
    }
}
