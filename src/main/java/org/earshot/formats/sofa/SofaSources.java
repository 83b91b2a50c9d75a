package org.earshot.formats.sofa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.earshot.formats.hdf5.Hdf5File;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.hipparchus.util.MathArrays;

/** Works out where each source of a SOFA file lies as the listener sees it, whichever of the two was moved. */
final class SofaSources {
    /** Metres; a vector that is shorter has no direction. */
    static final double TOUCHING = 1e-6;

    /** @param distance in metres */
    record Source(Direction direction, double distance) {}

    private final SofaLayout layout;
    private final SofaPositions source;
    private final Optional<SofaPositions> emitter;
    private final Optional<SofaPositions> listener;
    private final SofaFacing head;
    private final SofaFacing rig;

    private SofaSources(Hdf5File file, SofaLayout layout) {
        this.layout = layout;
        int count = layout.measurements();
        source = SofaPositions.find(file, "SourcePosition", count, "SourcePosition")
                .orElseThrow(() -> new InputException(
                        "SourcePosition is missing, so the responses have no directions; save the HRTF again with it"));
        // A single emitter is the source itself.
        emitter = layout.emitters() == 1 ? Optional.empty() : given(file, "EmitterPosition", layout.emitters());
        listener = given(file, "ListenerPosition", count);
        head = SofaFacing.of(file, "Listener", count);
        rig = emitter.isEmpty() ? SofaFacing.AHEAD : SofaFacing.of(file, "Source", count);
    }

    static List<Source> read(Hdf5File file, SofaLayout layout) {
        if (file.find("ListenerRotation").filter(found -> found.size() > 3).isPresent()) {
            return fromRotation(file, layout);
        }
        SofaSources sources = new SofaSources(file, layout);
        List<Source> all = new ArrayList<>();
        for (int i = 0; i < layout.sources(); i++) {
            all.add(sources.locate(i));
        }
        return all;
    }

    /** Up to version 0.4 the listener turned, by angles that later versions store as the source's direction. */
    private static List<Source> fromRotation(Hdf5File file, SofaLayout layout) {
        int count = layout.measurements();
        double[][] angles = SofaPositions.rows(file.variable("ListenerRotation"), count);
        Optional<SofaPositions> listener = given(file, "ListenerPosition", count);
        return IntStream.range(0, layout.sources())
                .map(index -> index / layout.emitters())
                .mapToObj(i -> new Source(
                        Direction.of(angles[i][0], angles[i][1]),
                        listener.map(found -> found.distance(i)).orElse(1.0)))
                .toList();
    }

    private static Optional<SofaPositions> given(Hdf5File file, String name, int count) {
        return SofaPositions.find(file, name, count, name).filter(found -> !found.isZero());
    }

    private Source locate(int index) {
        int measurement = index / layout.emitters();
        if (emitter.isEmpty() && listener.isEmpty()) {
            return new Source(head.fromRoom(source.direction(measurement), measurement), source.distance(measurement));
        }
        double[] offset = source.vector(measurement);
        if (emitter.isPresent()) {
            offset =
                    MathArrays.ebeAdd(offset, rig.toRoom(emitter.get().vector(index % layout.emitters()), measurement));
        }
        if (listener.isPresent()) {
            offset = MathArrays.ebeSubtract(offset, listener.get().vector(measurement));
        }
        double distance = MathArrays.safeNorm(offset);
        if (distance < TOUCHING) {
            throw new InputException("the source is at the listener's own position at direction " + index
                    + " (counting from 0); correct SourcePosition or ListenerPosition");
        }
        return new Source(head.fromRoom(Direction.along(offset[0], offset[1], offset[2]), measurement), distance);
    }
}
