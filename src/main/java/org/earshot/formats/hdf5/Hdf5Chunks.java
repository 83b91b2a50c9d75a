package org.earshot.formats.hdf5;

import io.jhdf.AbstractNode;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.earshot.formats.InputLimits;
import org.earshot.problem.InputException;

/**
 * Unpacks the chunks of a dataset. The filters that netCDF writers use are undone here, because jHDF inflates without a
 * bound and ignores checksums; it is left the rarer ones.
 */
final class Hdf5Chunks {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER = 3;
    private static final int SZIP = 4;
    /** HDF5's other own filters, numbered from {@link #SZIP}. */
    private static final List<String> BUILT_IN = List.of("szip", "nbit", "scaleoffset");
    /** LZF, LZ4 and bitshuffle. */
    private static final List<Integer> LEFT_TO_JHDF = List.of(32000, 32004, 32008);

    private static final int CHECKSUM_BYTES = 4;

    private final String name;
    private final ChunkedDataset dataset;
    private final List<Integer> filters;
    private final int[] shape;
    private final int bytes;
    private final boolean usual;
    private byte[] buffer = new byte[0];

    Hdf5Chunks(String name, ChunkedDataset dataset) {
        this.name = name;
        this.dataset = dataset;
        filters = ((AbstractNode) dataset)
                .getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
                        .flatMap(message -> message.getFilters().stream())
                        .map(this::known)
                        .toList();
        List<Integer> usualOrder = List.of(SHUFFLE, DEFLATE, FLETCHER);
        usual = filters.equals(usualOrder.stream().filter(filters::contains).toList());
        shape = dataset.getChunkDimensions();
        double size = dataset.getDataType().getSize();
        for (int extent : shape) {
            size *= Math.max(extent, 0);
        }
        if (size < 1 || size > InputLimits.FILE_BYTES || shape.length != dataset.getDimensions().length) {
            throw Hdf5Failure.damaged(name);
        }
        bytes = (int) size;
        if (dataset instanceof ChunkedDatasetV4 && isIndexedByLargestShape()) {
            throw new InputException(
                    name + " can grow along an inner axis, an HDF5 1.10 feature that Earshot cannot read; "
                            + Hdf5Failure.REWRITE);
        }
    }

    /** jHDF numbers such chunks by the present shape, and would hand them out in the wrong places. */
    private boolean isIndexedByLargestShape() {
        long[] largest = dataset.getMaxSize();
        int[] extents = dataset.getDimensions();
        // With two unlimited axes the index is a tree, which holds each chunk's place.
        return Arrays.stream(largest).filter(extent -> extent < 0).count() < 2
                && IntStream.range(1, shape.length)
                        .anyMatch(axis -> largest[axis] < 0
                                || (largest[axis] - 1) / shape[axis] != (extents[axis] - 1) / shape[axis]);
    }

    /** Makes room for {@link #unpack}. It is apart so that a full heap is not mistaken for a damaged file. */
    void allocate() {
        buffer = new byte[usual ? bytes + 1 : 0];
    }

    private int known(FilterInfo filter) {
        int id = filter.getId();
        if ((id < DEFLATE || id > FLETCHER) && !LEFT_TO_JHDF.contains(id)) {
            String label = id >= SZIP && id < SZIP + BUILT_IN.size() ? " (" + BUILT_IN.get(id - SZIP) + ")" : "";
            throw new InputException(name + " is packed with HDF5 filter " + id + label
                    + ", which Earshot cannot unpack; rewrite it with h5repack -f GZIP=1 old.sofa new.sofa");
        }
        return id;
    }

    int[] shape() {
        return shape;
    }

    /** Of one chunk, unpacked. */
    int bytes() {
        return bytes;
    }

    /** Whether {@link #unpack} gives all values' first bytes, then all their second bytes, and so on. */
    boolean shuffled() {
        return usual && filters.contains(SHUFFLE);
    }

    /** The chunk that starts at this index. The next call may overwrite it. */
    byte[] unpack(int[] corner) {
        try {
            if (!usual) {
                return dataset.getDecompressedChunk(corner);
            }
            ByteBuffer stored = dataset.getRawChunkBuffer(corner).slice();
            if (filters.contains(FLETCHER)) {
                stripChecksum(stored);
            }

            if (filters.contains(DEFLATE)) {
                inflate(stored);
            } else {
                stored.get(buffer, 0, bytes);
            }
            return buffer;
        } catch (HdfException e) {
            throw Hdf5Failure.explain(e, "a part of " + name);
        } catch (DataFormatException e) {
            throw Hdf5Failure.damaged("a part of " + name);
        }
    }

    /** The buffer has a byte to spare, so that the stream's end and its checksum are always reached. */
    private void inflate(ByteBuffer stored) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(stored);
            if (inflater.inflate(buffer) != bytes || !inflater.finished()) {
                throw new DataFormatException("not the size of a chunk");
            }
        } finally {
            inflater.end();
        }
    }

    /** Fletcher-32 over big-endian words, stored little-endian behind them. */
    private static void stripChecksum(ByteBuffer stored) throws DataFormatException {
        int end = stored.limit() - CHECKSUM_BYTES;
        int low = 0;
        int high = 0;
        for (int i = 0; i < end; i += 2) {
            low = (low + ((stored.get(i) & 0xff) << 8) + (i + 1 < end ? stored.get(i + 1) & 0xff : 0)) % 0xffff;
            high = (high + low) % 0xffff;
        }
        int written = stored.order(ByteOrder.LITTLE_ENDIAN).getInt(end);
        if ((written & 0xffff) % 0xffff != low || (written >>> 16) % 0xffff != high) {
            throw new DataFormatException("wrong checksum");
        }
        stored.limit(end);
    }
}
