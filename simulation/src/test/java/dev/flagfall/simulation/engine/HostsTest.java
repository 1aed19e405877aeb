package dev.flagfall.simulation.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flagfall.simulation.Actors;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HostsTest {
    private static final Duration SHORT_LIMIT = Duration.ofMillis(500);

    private record Note(String text) implements Event {}

    private record Probe(Agent<String> rules) implements Agent<String> {
        @Override
        public void receive(String message, Context<String> context) {
            rules.receive(message, context);
        }

        @Override
        public String toString() {
            return "the probe";
        }
    }

    private final List<String> log = new ArrayList<>();
    private final Schedule schedule = new Schedule((time, event) -> log.add(time + " " + ((Note) event).text()));

    static Stream<Named<Engine>> hosts() {
        return Stream.of(
                Named.of("inline", Engine.inline()),
                Named.of("actors", Engine.actors(Actors.onThreads(8), Engine.SILENCE_LIMIT)));
    }

    private Address<String> add(Agent<String> rules) {
        Address<String> address = schedule.reserve();
        schedule.add(address, new Probe(rules), "start");
        return address;
    }

    private void run(Engine engine, long until) {
        try (Host host = engine.host(schedule)) {
            host.runUntil(until);
        }
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void deliversInTheNextRoundBySenderAndThenSendOrder(Engine engine) {
        Address<String> scribe = add((message, context) -> context.record(new Note(message)));
        for (String name : List.of("a", "b", "c")) {
            add((message, context) -> {
                context.send(scribe, name + 1);
                context.send(scribe, name + 2);
            });
        }

        run(engine, 0);

        assertThat(log).containsExactly("0 start", "0 a1", "0 a2", "0 b1", "0 b2", "0 c1", "0 c2");
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void jumpsToEachWakeUpAndEndsAPhaseBeforeTheNext(Engine engine) {
        add((message, context) -> {
            context.record(new Note(message));
            if (message.equals("start")) {
                context.wakeAt(9_000_000_001L, Phase.MOVE, "too late");
                context.wakeAt(9_000_000_000L, Phase.CLOSE, "close");
                context.wakeAt(5, Phase.MATCH, "match");
                context.wakeAt(5, Phase.MOVE, "move");
            } else if (message.equals("move")) {
                context.send(context.self(), "moved");
            }
        });

        run(engine, 9_000_000_000L);

        assertThat(log).containsExactly("0 start", "5 move", "5 moved", "5 match", "9000000000 close");
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void dropsTheMailAndWakeUpsOfAStoppedAgentThoughItsSlotIsReused(Engine engine) {
        Address<String> quitter = add((message, context) -> {
            context.record(new Note("quitter " + message));
            context.wakeAt(20, Phase.MOVE, "stale wake-up");
            context.stop();
        });
        add((message, context) -> {
            context.send(quitter, "stale mail");
            if (message.equals("start")) {
                context.wakeAt(10, Phase.MOVE, "again");
                context.spawn((String first, Context<String> heir) -> heir.record(new Note("heir " + first)), "born");
            }
        });

        run(engine, 100);

        assertThat(log).containsExactly("0 quitter start", "0 heir born");
        assertThat(schedule.slots()).isEqualTo(2);
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void namesTheAgentTheTimeAndTheMessageOfAnException(Engine engine) {
        add((message, context) -> {
            if (message.equals("poison")) {
                throw new IllegalStateException("broken");
            }
            context.wakeAt(1500, Phase.HAIL, "poison");
        });

        assertThatThrownBy(() -> run(engine, 9000))
                .isInstanceOf(AgentFailure.class)
                .hasMessageContainingAll("the probe", "broken", "1.5 s", "poison");
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void refusesAWakeUpInThePast(Engine engine) {
        add((message, context) -> context.wakeAt(0, Phase.MOVE, "again"));

        assertThatThrownBy(() -> run(engine, 1)).hasMessageContainingAll("the probe", "is past");
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void endsAnExchangeThatWouldStopTheClockForEver(Engine engine) {
        add((message, context) -> context.send(context.self(), "ping"));

        assertThatThrownBy(() -> run(engine, 1)).hasMessageContainingAll("the probe", "never ends", "ping");
    }

    @Test
    void theClockActorNamesAnAgentThatNeverAnswers() {
        CompletableFuture<Void> release = new CompletableFuture<>();
        add((message, context) -> release.join());

        try {
            assertThatThrownBy(() -> run(Engine.actors(Actors.onThreads(8), SHORT_LIMIT), 1))
                    .hasMessageContainingAll("the probe", "gave no answer", "start");
        } finally {
            release.complete(null);
        }
    }

    @Test
    void aRunFailsWhenItsActorSystemEnds() {
        ActorSystem<Void> system = ActorSystem.create(Behaviors.empty(), "doomed");
        try (Host host = Engine.actors(system, Engine.SILENCE_LIMIT).host(schedule)) {
            system.terminate();
            system.getWhenTerminated().toCompletableFuture().join();

            assertThatThrownBy(() -> host.runUntil(1)).hasMessageContaining("has ended");
        }
    }

    @Test
    void theInlineHostsWatchNamesAnAgentThatNeverAnswers() {
        CompletableFuture<AgentFailure> reported = new CompletableFuture<>();
        add((message, context) -> reported.join());

        run(Engine.inline(Actors.onThreads(8), SHORT_LIMIT, reported::complete), 1);

        assertThat(reported.join()).hasMessageContainingAll("the probe", "gave no answer", "start");
    }
}
