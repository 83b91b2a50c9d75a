package org.earshot.runtime.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.eventstream.EventStream;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import org.earshot.runtime.Engine;
import org.earshot.runtime.ErasedFile;
import org.earshot.runtime.node.Instructions;
import org.earshot.runtime.node.NodeProfile;
import org.earshot.runtime.queue.WorkQueue;
import org.earshot.work.Workspace;

/**
 * Stands on the server for one worker, so that the work queue meets it as it meets the server's own threads. When it
 * stops, the queue gives the worker's fits to others.
 */
final class RemoteNodeProxy extends AbstractBehavior<RemoteNodeProxy.Message> {
    sealed interface Message permits Wire.Frame, Wire.FetchFile, Instructed, Erased, Tick {}

    private record Instructed(Instructions instructions) implements Message {}

    private record Erased(ErasedFile file) implements Message {}

    private record Tick() implements Message {}

    private final ActorRef<WorkQueue.Message> queue;
    private final ActorRef<Instructions> asNode;
    private final Workspace workspace;
    private final Link link;
    private final ServerCodec codec = new ServerCodec();

    static Behavior<Message> create(
            NodeProfile profile,
            ActorRef<NodeSupervisor.Message> node,
            ActorRef<WorkQueue.Message> queue,
            Workspace workspace) {
        return Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), Link.TICK);
            return Behaviors.setup(context -> new RemoteNodeProxy(context, profile, node, queue, workspace));
        });
    }

    private RemoteNodeProxy(
            ActorContext<Message> context,
            NodeProfile profile,
            ActorRef<NodeSupervisor.Message> node,
            ActorRef<WorkQueue.Message> queue,
            Workspace workspace) {
        super(context);
        this.queue = queue;
        this.workspace = workspace;
        this.link = new Link(node::tell);
        this.asNode = context.messageAdapter(Instructions.class, Instructed::new);
        context.getSystem()
                .eventStream()
                .tell(new EventStream.Subscribe<>(
                        ErasedFile.class, context.messageAdapter(ErasedFile.class, Erased::new)));
        queue.tell(new WorkQueue.Join(profile, asNode));
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Wire.Frame.class, this::receive)
                .onMessage(Instructed.class, this::send)
                .onMessage(Erased.class, this::forget)
                .onMessage(Tick.class, tick -> tick())
                .onMessage(Wire.FetchFile.class, this::serve)
                .build();
    }

    private Behavior<Message> receive(Wire.Frame frame) {
        link.receive(frame).ifPresent(message -> queue.tell(new WorkQueue.Reported(asNode, codec.decode(message))));
        return this;
    }

    private Behavior<Message> send(Instructed instructed) {
        link.send(codec.encode(instructed.instructions));
        return this;
    }

    private Behavior<Message> forget(Erased erased) {
        link.send(codec.encode(erased.file));
        return this;
    }

    private Behavior<Message> tick() {
        link.tick();
        return this;
    }

    private Behavior<Message> serve(Wire.FetchFile fetch) {
        ActorSystem<?> system = getContext().getSystem();
        ActorRef<Wire.FileContent> asker = ActorRefResolver.get(system).resolveActorRef(fetch.replyTo());
        system.dispatchers()
                .lookup(DispatcherSelector.fromConfig(Engine.BLOCKING))
                .execute(() -> asker.tell(FileTransfer.offer(fetch.hash(), workspace, system)));
        return this;
    }
}
