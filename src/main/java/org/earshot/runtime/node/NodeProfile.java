package org.earshot.runtime.node;

import org.earshot.sampling.Kernels;

/** What a node says about itself. */
public record NodeProfile(String id, String host, int cores, int threads, String kernel) {
    public static NodeProfile ofThisProcess(String id, String host, int threads) {
        int cores = Runtime.getRuntime().availableProcessors();
        return new NodeProfile(id, host, cores, threads, Kernels.current().name());
    }
}
