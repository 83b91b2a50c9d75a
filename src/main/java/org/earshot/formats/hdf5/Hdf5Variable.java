package org.earshot.formats.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.earshot.formats.InputLimits;
import org.earshot.problem.InputException;

/**
 * A numeric HDF5 dataset, read a chunk at a time on the caller's thread. jHDF's own way holds it in memory twice and
 * uses the common thread pool.
 */
public final class Hdf5Variable {
    /** Takes each value with its index in row-major order. */
    public interface Sink {
        void accept(int index, double value);
    }

    private static final int BLOCK_VALUES = 8192;
    private static final int MOST_VALUES = (int) (InputLimits.FILE_BYTES / Double.BYTES);
    /** What no deflate stream can exceed. */
    private static final int BEST_COMPRESSION = 1100;

    private final String name;
    private final Dataset dataset;
    private final long[] shape;
    private final int width;
    private final boolean floating;
    private final boolean signed;
    private final boolean bigEndian;

    public Hdf5Variable(String name, Dataset dataset) {
        this.name = name;
        this.dataset = dataset;
        this.shape = dataset.getDimensionsAsLong();
        DataType type = dataset.getDataType();
        width = type.getSize();
        floating = type instanceof FloatingPoint;
        signed = type instanceof FixedPoint fixed && fixed.isSigned();
        if (floating ? width != 4 && width != 8 : !(type instanceof FixedPoint) || width < 1 || width > 8) {
            throw new InputException(name + " does not hold plain numbers; save it in single or double precision");
        }
        bigEndian = ((OrderedDataType) type).getByteOrder().equals(ByteOrder.BIG_ENDIAN);
    }

    public String name() {
        return name;
    }

    public int rank() {
        return shape.length;
    }

    /** As declared, and so not to be trusted. */
    public long extent(int axis) {
        return shape[axis];
    }

    /** Its name and shape, for messages. */
    public String describe() {
        return name + " has the shape "
                + (rank() == 0
                        ? "1"
                        : Arrays.stream(shape).mapToObj(InputLimits::count).collect(Collectors.joining(" × ")));
    }

    public String attribute(String attribute) {
        return Hdf5File.attribute(dataset, attribute);
    }

    /** The number of values, which is within the limit. */
    public int size() {
        double size = 1;
        for (long extent : shape) {
            size *= extent < 0 ? Double.POSITIVE_INFINITY : extent;
        }
        if (!(size <= MOST_VALUES)) {
            throw new InputException(describe() + ", which is past the limit of " + InputLimits.count(MOST_VALUES)
                    + " values; shorten the responses or keep fewer directions");
        }
        return (int) size;
    }

    /** Whether it was declared but given no values at all. */
    public boolean isEmpty() {
        return size() == 0 || Hdf5File.guarded(dataset::isEmpty);
    }

    /** Checks that the file can hold what it declares, and gives the memory that unpacking takes on the way. */
    public long checkStored() {
        long declared = (long) size() * width;
        if (isEmpty() || Hdf5File.guarded(dataset::getStorageInBytes) < declared / BEST_COMPRESSION) {
            throw new InputException(describe() + ", but the file does not hold its values; save the HRTF again");
        }
        return Hdf5File.guarded(() -> {
            if (dataset instanceof ChunkedDataset chunked) {
                return (long) new Hdf5Chunks(name, chunked).bytes();
            }
            whole();
            return 0L;
        });
    }

    /** All values of a variable that the caller knows to be small. */
    public double[] values() {
        InputLimits.checkMemory(checkStored() + (long) size() * Double.BYTES);
        double[] values = new double[size()];
        read((index, value) -> values[index] = value);
        return values;
    }

    public void read(Sink sink) {
        if (dataset instanceof ChunkedDataset chunked) {
            Hdf5Chunks chunks = Hdf5File.guarded(() -> new Hdf5Chunks(name, chunked));
            chunks.allocate();
            Hdf5File.guard(() -> readChunks(chunks, sink));
        } else {
            Hdf5File.guard(() -> readWhole(sink));
        }
    }

    private ByteBuffer whole() {
        ByteBuffer stored = ((DatasetBase) dataset).getDataBuffer().slice();
        if (stored.remaining() < (long) size() * width) {
            throw Hdf5Failure.damaged(name);
        }
        return stored;
    }

    private void readWhole(Sink sink) {
        ByteBuffer stored = whole();
        int size = size();
        byte[] block = new byte[Math.min(size, BLOCK_VALUES) * width];
        for (int start = 0; start < size; start += BLOCK_VALUES) {
            int count = Math.min(BLOCK_VALUES, size - start);
            stored.get(block, 0, count * width);
            emit(block, 0, width, 1, start, count, sink);
        }
    }

    private void readChunks(Hdf5Chunks chunks, Sink sink) {
        int[] extents = dataset.getDimensions();
        int[] chunk = chunks.shape();
        int last = rank() - 1;
        int[] ones = new int[rank()];
        Arrays.fill(ones, 1);
        int valueStep = chunks.shuffled() ? 1 : width;
        int byteStep = chunks.shuffled() ? chunks.bytes() / width : 1;
        int[] corner = new int[rank()];
        do {
            byte[] bytes = chunks.unpack(corner);
            int[] inside = new int[rank()];
            Arrays.setAll(inside, axis -> Math.min(chunk[axis], extents[axis] - corner[axis]));
            int[] at = new int[rank()];
            do {
                int from = 0;
                int to = 0;
                for (int axis = 0; axis <= last; axis++) {
                    from = from * chunk[axis] + at[axis];
                    to = to * extents[axis] + corner[axis] + at[axis];
                }
                emit(bytes, from * valueStep, valueStep, byteStep, to, inside[last], sink);
            } while (advance(at, ones, inside, last - 1));
        } while (advance(corner, chunk, extents, last));
    }

    /** Counts like an odometer over the axes up to {@code last}; false after the final position. */
    private static boolean advance(int[] at, int[] steps, int[] ends, int last) {
        for (int axis = last; axis >= 0; axis--) {
            at[axis] += steps[axis];
            if (at[axis] < ends[axis]) {
                return true;
            }
            at[axis] = 0;
        }
        return false;
    }

    /** The two steps let one loop read both plain and shuffled bytes. */
    private void emit(byte[] bytes, int first, int valueStep, int byteStep, int index, int count, Sink sink) {
        int highest = bigEndian ? 0 : (width - 1) * byteStep;
        int downwards = bigEndian ? byteStep : -byteStep;
        for (int i = 0; i < count; i++) {
            long bits = 0;
            for (int b = 0, at = first + i * valueStep + highest; b < width; b++, at += downwards) {
                bits = bits << 8 | (bytes[at] & 0xff);
            }
            sink.accept(index + i, value(bits));
        }
    }

    private double value(long bits) {
        if (floating) {
            return width == 8 ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits);
        }
        int spare = Long.SIZE - 8 * width;
        return (double) (signed ? bits << spare >> spare : bits);
    }
}
