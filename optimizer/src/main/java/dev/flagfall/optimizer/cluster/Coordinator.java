package dev.flagfall.optimizer.cluster;

import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Optimizer;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.replication.Wire;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Down;
import org.apache.pekko.cluster.typed.Join;
import org.apache.pekko.cluster.typed.Subscribe;

/** The actor that remote workers first write to. It admits those of its own build, serves files, and drops silent machines. */
public final class Coordinator {
    static final String NAME = "coordinator";
    static final int CHUNK_BYTES = 1 << 20;

    sealed interface Command {}

    /** Every release must read this and {@link WorkerNode.Refused}, to tell a worker of another why it is refused. */
    record Hello(String build, ActorRef<WorkerNode.Command> worker) implements Command, Wire {}

    record Fetch(String sha256, long offset, ActorRef<Chunk> replyTo) implements Command, Wire {}

    /** Empty where the file is not on offer, or cannot be read. */
    @SuppressWarnings("ArrayRecordComponent") // It is only copied, and never compared.
    record Chunk(byte[] bytes) implements Wire {}

    record Changed(ClusterEvent.ClusterDomainEvent event) implements Command {}

    private final ActorSystem<Optimizer.Command> optimizer;
    private final Cluster cluster;
    private final String build;
    private final Map<String, Path> onOffer;
    private final Consumer<String> news;
    private final Set<Address> members = new HashSet<>();

    private Coordinator(
            ActorSystem<Optimizer.Command> optimizer, String build, Map<String, Path> onOffer, Consumer<String> news) {
        this.optimizer = optimizer;
        this.build = build;
        this.onOffer = onOffer;
        this.news = news;
        cluster = Cluster.get(optimizer);
    }

    /**
     * A replicator that remote workers can join. Throws an {@link InputException} if the address cannot be had.
     *
     * @param build what a worker must be built from, since another build might give other results
     * @param news hears sentences for the user
     */
    public static Replicator listen(Endpoint at, int threads, Hosting hosting, String build, Consumer<String> news) {
        at.checkFree("--listen");
        Map<String, Path> onOffer = new ConcurrentHashMap<>();
        Replicator replicator = new Replicator(
                threads,
                hosting,
                at::config,
                recipe -> recipe.files().values().forEach(part -> onOffer.put(part.sha256(), Path.of(part.source()))));
        ActorSystem<Optimizer.Command> system = replicator.system();
        Coordinator coordinator = new Coordinator(system, build, onOffer, news);
        system.systemActorOf(Behaviors.setup(coordinator::begin), NAME, DispatcherSelector.blocking());
        news.accept("Listening for workers. On each, run: flagfall worker --join " + place(system.address())
                + (at.certificate() == null ? "" : " --certificate FILE"));
        return replicator;
    }

    static String place(Address machine) {
        return machine.getHost().orElse("") + ":" + machine.getPort().orElse(0);
    }

    private Behavior<Command> begin(ActorContext<Command> context) {
        cluster.subscriptions()
                .tell(Subscribe.create(
                        context.messageAdapter(ClusterEvent.ClusterDomainEvent.class, Changed::new),
                        ClusterEvent.ClusterDomainEvent.class));
        cluster.manager().tell(Join.create(optimizer.address()));
        return Behaviors.receiveMessage(this::receive);
    }

    private Behavior<Command> receive(Command command) {
        if (command instanceof Hello hello) {
            greet(hello);
        } else if (command instanceof Fetch fetch) {
            fetch.replyTo().tell(new Chunk(read(fetch)));
        } else if (command instanceof Changed changed) {
            follow(changed.event());
        }
        return Behaviors.same();
    }

    private void greet(Hello hello) {
        if (hello.build().equals(build)) {
            hello.worker()
                    .tell(new WorkerNode.Welcome(
                            ActorRefResolver.get(optimizer).resolveActorRef(optimizer.address() + "/user")));
        } else {
            hello.worker().tell(new WorkerNode.Refused(build));
            news.accept("Refused a worker at " + place(hello.worker().path().address())
                    + ", which is another build of flagfall.");
        }
    }

    private byte[] read(Fetch fetch) {
        Path file = onOffer.get(fetch.sha256());
        if (file == null) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(fetch.offset());
            return in.readNBytes(CHUNK_BYTES);
        } catch (IOException e) {
            return new byte[0];
        }
    }

    /** Only the coordinator ever drops a machine, so a cut network cannot leave two clusters that both hand out work. */
    private void follow(ClusterEvent.ClusterDomainEvent event) {
        if (event instanceof ClusterEvent.MemberJoined joined && isWorker(joined.member())) {
            members.add(joined.member().address());
            news.accept("A worker joined from " + place(joined.member().address()) + ".");
        } else if (event instanceof ClusterEvent.UnreachableMember silent && isWorker(silent.member())) {
            cluster.manager().tell(new Down(silent.member().address()));
            drop(silent.member().address());
        } else if (event instanceof ClusterEvent.MemberRemoved removed) {
            drop(removed.member().address());
        }
    }

    private boolean isWorker(Member member) {
        return !member.address().equals(optimizer.address());
    }

    private void drop(Address machine) {
        optimizer.tell(new Optimizer.Lost(machine));
        if (members.remove(machine)) {
            news.accept("Lost the worker at " + place(machine) + ". Its work goes to the others.");
        }
    }
}
