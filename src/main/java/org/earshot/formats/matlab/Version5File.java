package org.earshot.formats.matlab;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.earshot.formats.InputLimits;
import org.earshot.problem.InputException;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5WriteUtil;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** The variables of a MAT-file as MATLAB saves it by default, and as Octave's -v7 and SciPy do. */
final class Version5File {
    private static final int COMPRESSED = 15;
    /** Bytes of heap for a byte of the variables: they may be read twice, and each cell becomes an object. */
    private static final int HELD_FACTOR = 6;
    /** The first number of a reference to an object. */
    private static final int REFERENCE = 0xdd000000;

    private Version5File() {}

    static Map<String, Array> read(Path file) throws IOException {
        InputLimits.checkMemory(2 * Files.size(file));
        byte[] bytes = Files.readAllBytes(file);
        ByteOrder order = bytes.length >= Mat5.FILE_HEADER_SIZE && bytes[Mat5.FILE_HEADER_SIZE - 1] == 'I'
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
        long size = unpackedSize(bytes, order);
        Map<String, Array> variables = parse(bytes, size);
        return references(variables.values()).isEmpty() ? variables : withColumnObjects(bytes, order, size, variables);
    }

    /** Checks sizes and checksums, which the library does not. */
    private static long unpackedSize(byte[] bytes, ByteOrder order) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(order);
        long total = 0;
        try {
            file.position(Mat5.FILE_HEADER_SIZE);
            while (file.hasRemaining()) {
                boolean compressed = file.getInt() == COMPRESSED;
                int length = file.getInt();
                int start = file.position();
                file.position(Math.addExact(start, Objects.checkIndex(length, Integer.MAX_VALUE)));
                total += compressed ? inflatedSize(new ByteArrayInputStream(bytes, start, length)) : length;
                InputLimits.checkFileSize(total);
                InputLimits.checkMemory(HELD_FACTOR * total);
            }
            return total;
        } catch (IOException
                | BufferUnderflowException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | ArithmeticException e) {
            throw new InputException("the MATLAB file is damaged or cut short; download or copy it again");
        }
    }

    private static long inflatedSize(InputStream packed) throws IOException {
        try (InputStream in = new InflaterInputStream(packed)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int n = in.read(buffer); n >= 0 && size <= InputLimits.FILE_BYTES; n = in.read(buffer)) {
                size += n;
            }
            return size;
        }
    }

    private static Map<String, Array> parse(byte[] bytes, long size) throws IOException {
        Map<String, Array> variables = new LinkedHashMap<>();
        Mat5.newReader(Sources.wrap(bytes))
                .setBufferAllocator(new OnHeap(size))
                .readMat()
                .getEntries()
                .forEach(entry -> variables.put(entry.getName(), entry.getValue()));
        return variables;
    }

    /** The library's own buffers lie outside the heap's limit, and are as large as a file claims. */
    private record OnHeap(long unpackedSize) implements BufferAllocator {
        @Override
        public ByteBuffer allocate(int bytes) {
            // A character may take one byte in the file and two in memory.
            return ByteBuffer.allocate((int) Objects.checkIndex(bytes, 4 * unpackedSize))
                    .order(Mat5.DEFAULT_ORDER);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }

    /**
     * The library follows a reference that is a variable, but not one that is a table's column of strings or
     * categories. So the file is read again with those references added as variables, which then take their places.
     */
    private static Map<String, Array> withColumnObjects(
            byte[] bytes, ByteOrder order, long size, Map<String, Array> firstReading) throws IOException {
        ByteArrayOutputStream longer = new ByteArrayOutputStream();
        longer.write(bytes);
        try (Sink sink = Sinks.wrapNonSeeking(longer).order(order)) {
            List<Place> places = references(firstReading.values());
            for (int i = 0; i < places.size(); i++) {
                Mat5WriteUtil.writeOpaque(
                        "_" + i, false, new UnreadObject("", places.get(i).content()), sink);
            }
        }
        Map<String, Array> variables = parse(longer.toByteArray(), size);
        List<Place> places = references(variables.values());
        for (int i = 0; i < places.size(); i++) {
            places.get(i).columns().set(places.get(i).index(), variables.remove("_" + i));
        }
        return variables;
    }

    private record Place(Cell columns, int index) {
        Array content() {
            return columns.get(index);
        }

        boolean holdsReference() {
            return content() instanceof Matrix matrix
                    && matrix.getType() == MatlabType.UInt32
                    && matrix.getNumElements() > 0
                    && (int) matrix.getLong(0) == REFERENCE;
        }
    }

    /** The columns that are references, in the tables among these values and their fields. */
    private static List<Place> references(Collection<Array> values) {
        List<Place> places = new ArrayList<>();
        for (Array value : values) {
            if (Fields.isTable(value)) {
                Cell columns = Fields.columns((Struct) value);
                IntStream.range(0, columns.getNumElements())
                        .mapToObj(i -> new Place(columns, i))
                        .filter(Place::holdsReference)
                        .forEach(places::add);
            } else {
                Fields.of(value).forEach(element -> places.addAll(references(element.values())));
            }
        }
        return places;
    }
}
