package org.earshot.runtime.supervision;

import akka.actor.BootstrapSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import org.earshot.runtime.Settings;
import org.earshot.runtime.node.Worker;
import org.slf4j.LoggerFactory;

/** Starts Earshot's actor systems, all with the same settings. */
public final class ActorSystems {
    /** Nodes of a cluster must agree on it. */
    public static final String NAME = "earshot";

    private ActorSystems() {}

    /** @param threads how many compute */
    public static <M> ActorSystem<M> start(Behavior<M> guardian, Config settings, int threads) {
        // Akka's threads would otherwise race to set logging up, and SLF4J would complain to the host program.
        LoggerFactory.getILoggerFactory();
        Config config = settings.withValue(
                        Worker.DISPATCHER + ".thread-pool-executor.fixed-pool-size",
                        ConfigValueFactory.fromAnyRef(Math.max(1, threads)))
                .withFallback(ConfigFactory.parseResources(Settings.class, "akka.conf"))
                .withFallback(ConfigFactory.defaultReferenceUnresolved())
                .resolve();
        return ActorSystem.create(guardian, NAME, BootstrapSetup.create(config));
    }
}
