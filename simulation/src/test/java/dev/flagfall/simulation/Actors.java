package dev.flagfall.simulation;

import com.typesafe.config.ConfigFactory;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** Actor systems that all tests share, since each takes a while to start. They end with the JVM. */
public final class Actors {
    private static final Map<Integer, ActorSystem<Void>> SYSTEMS = new ConcurrentHashMap<>();

    private Actors() {}

    public static ActorSystem<Void> onThreads(int threads) {
        return SYSTEMS.computeIfAbsent(threads, Actors::start);
    }

    private static ActorSystem<Void> start(int threads) {
        Map<String, Object> config = Map.of(
                "pekko.daemonic",
                true,
                "pekko.log-dead-letters",
                0,
                "pekko.actor.default-dispatcher.fork-join-executor.parallelism-min",
                threads,
                "pekko.actor.default-dispatcher.fork-join-executor.parallelism-max",
                threads);
        return ActorSystem.create(Behaviors.empty(), "test", ConfigFactory.load(ConfigFactory.parseMap(config)));
    }
}
