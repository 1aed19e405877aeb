package dev.flagfall.simulation.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * The whole state of a run: its agents, their mail and wake-ups, and the time. A host takes rounds from it, and hands
 * back what each agent did in order of slot, so every host gives the same run.
 */
public final class Schedule {
    private static final int PHASES = Phase.values().length;
    private static final int MAX_ROUNDS_IN_A_PHASE = 100_000;
    private static final Agent<Object> NOBODY = (message, context) -> {};

    private final Event.Listener listener;
    private final List<Agent<Object>> agents = new ArrayList<>();
    private final List<Address<Object>> addresses = new ArrayList<>();

    /** The same as in the addresses, but side by side in memory. */
    private final IntArrayList generations = new IntArrayList();

    private final IntArrayList freeSlots = new IntArrayList();

    /** Wake-ups by moment, which is time × phases + phase. */
    private final TreeMap<Long, List<WakeUp>> agenda = new TreeMap<>();

    private final Turn turn = new Turn();
    private Mail delivering = new Mail();
    private Mail posted = new Mail();
    private long moment = -1;
    private long now;
    private int rounds;
    private long messages;

    private record WakeUp(int slot, int generation, Object message) {}

    public Schedule(Event.Listener listener) {
        this.listener = listener;
    }

    /** An address for an agent still to be built, so that agents can know each other from the start. */
    @SuppressWarnings("unchecked") // Only add() binds an agent to it, and that checks the type.
    public <M> Address<M> reserve() {
        if (freeSlots.isEmpty()) {
            freeSlots.add(agents.size());
            addresses.add(new Address<>(agents.size(), 0));
            generations.add(0);
            agents.add(NOBODY);
        }
        return (Address<M>) addresses.get(freeSlots.popInt());
    }

    /** Adds an agent, which gets its first message in the next round. */
    @SuppressWarnings("unchecked") // Only messages of its own type can be sent to its address.
    public <M> void add(Address<M> address, Agent<M> agent, M firstMessage) {
        agents.set(address.slot(), (Agent<Object>) agent);
        posted.post(address.slot(), firstMessage);
    }

    /** Sends a message from outside, while no host is running. It arrives before the clock moves on. */
    public <M> void tell(Address<M> to, M message) {
        rounds = 0;
        post(to.slot(), to.generation(), message);
    }

    /** How many messages have been sent, wake-ups included. */
    public long messages() {
        return messages;
    }

    /** The most agents that were ever alive at once. */
    public int slots() {
        return agents.size();
    }

    /** Starts the next round, moving the clock on if no mail is left. False if nothing is due by that time. */
    boolean nextRound(long until) {
        while (posted.isEmpty()) {
            if (agenda.isEmpty() || agenda.firstKey() / PHASES > until) {
                return false;
            }
            startNextPhase();
        }
        Mail spare = delivering;
        spare.clear();
        delivering = posted;
        posted = spare;
        messages += delivering.size();
        if (++rounds > MAX_ROUNDS_IN_A_PHASE) {
            int slot = delivering.slotFrom(0);
            throw AgentFailure.endless(agent(slot), now, delivering.message(delivering.firstLetter(slot)));
        }
        return true;
    }

    private void startNextPhase() {
        moment = agenda.firstKey();
        now = moment / PHASES;
        rounds = 0;
        for (WakeUp wakeUp : agenda.pollFirstEntry().getValue()) {
            post(wakeUp.slot(), wakeUp.generation(), wakeUp.message());
        }
    }

    private void post(int slot, int generation, Object message) {
        if (generations.getInt(slot) == generation) {
            posted.post(slot, message);
        }
    }

    long now() {
        return now;
    }

    Mail mail() {
        return delivering;
    }

    Agent<Object> agent(int slot) {
        return agents.get(slot);
    }

    Address<Object> address(int slot) {
        return addresses.get(slot);
    }

    /** Takes what the agent in that slot does. Valid until the next call. */
    Turn turnOf(int slot) {
        turn.slot = slot;
        turn.stopped = false;
        return turn;
    }

    final class Turn implements Context<Object> {
        private int slot;
        private boolean stopped;

        boolean stopped() {
            return stopped;
        }

        /** Frees the slot of an agent that stopped. Not done sooner, so that its last acts are still its own. */
        void end() {
            if (stopped) {
                agents.set(slot, NOBODY);
                generations.set(slot, generations.getInt(slot) + 1);
                addresses.set(slot, new Address<>(slot, generations.getInt(slot)));
                posted.drop(slot);
                freeSlots.add(slot);
            }
        }

        @Override
        public long now() {
            return now;
        }

        @Override
        public Address<Object> self() {
            return addresses.get(slot);
        }

        @Override
        public <T> void send(Address<T> to, T message) {
            post(to.slot(), to.generation(), message);
        }

        @Override
        public void wakeAt(long time, Phase phase, Object message) {
            long due = time * PHASES + phase.ordinal();
            if (due <= moment) {
                throw new IllegalArgumentException("a wake-up at " + time + " ms in phase " + phase + " is past");
            }
            agenda.computeIfAbsent(due, unused -> new ArrayList<>())
                    .add(new WakeUp(slot, generations.getInt(slot), message));
        }

        @Override
        public <T> void spawn(Agent<T> agent, T firstMessage) {
            add(reserve(), agent, firstMessage);
        }

        @Override
        public void record(Event event) {
            listener.on(now, event);
        }

        @Override
        public void stop() {
            stopped = true;
        }
    }
}
