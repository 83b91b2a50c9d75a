package org.earshot.runtime.cluster;

import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.Records;

/** An algorithm as it crosses the network, with its result as bytes too. Its fitter decodes it. */
record EncodedAlgorithm(String type, byte[] content, String participant, String variant) implements Algorithm<byte[]> {
    static EncodedAlgorithm of(Algorithm<?> algorithm) {
        return new EncodedAlgorithm(
                algorithm.getClass().getName(),
                Records.encode(algorithm),
                algorithm.participant(),
                algorithm.variant());
    }

    @Override
    public Plan<byte[]> plan() {
        Algorithm<?> algorithm = EncodedTask.decode(type, content, Algorithm.class);
        return algorithm.plan().map(Records::encode);
    }

    @Override
    public Class<byte[]> resultType() {
        return byte[].class;
    }
}
