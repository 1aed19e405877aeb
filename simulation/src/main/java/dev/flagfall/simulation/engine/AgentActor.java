package dev.flagfall.simulation.engine;

import java.util.List;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** The actor of one agent. */
final class AgentActor {
    /** One round's mail. The reply repeats {@code place}, the agent's rank in the round. */
    record Turn(int place, long now, List<Object> messages, ActorRef<Clock.Command> replyTo) {}

    private AgentActor() {}

    static Behavior<Turn> create(Agent<Object> agent, Address<Object> address) {
        return Behaviors.receiveMessage(turn -> {
            Outbox outbox = new Outbox(turn.now(), address);
            for (Object message : turn.messages()) {
                try {
                    agent.receive(message, outbox);
                } catch (RuntimeException | AssertionError | StackOverflowError e) {
                    turn.replyTo().tell(new Clock.Failed(AgentFailure.threw(agent, turn.now(), message, e)));
                    return Behaviors.stopped();
                }
                if (outbox.stopped()) {
                    break;
                }
            }
            turn.replyTo().tell(new Clock.Done(turn.place(), outbox));
            return outbox.stopped() ? Behaviors.stopped() : Behaviors.same();
        });
    }
}
