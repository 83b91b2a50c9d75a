package org.earshot.server.services;

import com.typesafe.config.Config;
import io.micrometer.core.instrument.MeterRegistry;
import org.earshot.runtime.Engine;
import org.earshot.server.events.Sockets;
import org.earshot.server.http.Threads;
import org.earshot.store.DataFolder;
import org.earshot.store.upkeep.Eraser;
import org.earshot.work.Workspace;

/**
 * What each part of the server is given.
 *
 * @param workspace finds uploads by their hash
 * @param limits the section {@code earshot.server} of the settings
 */
public record Services(
        Engine engine,
        DataFolder data,
        Eraser eraser,
        Workspace workspace,
        Threads threads,
        Sockets sockets,
        MeterRegistry meters,
        Config limits) {}
