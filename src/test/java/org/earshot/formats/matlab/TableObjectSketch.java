package org.earshot.formats.matlab;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Serializable;
import us.hebi.matlab.mat.format.Mat5WriteUtil;
import us.hebi.matlab.mat.types.AbstractArray;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Opaque;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** Writes one variable of MATLAB's class {@code table}, whose objects lie in a subsystem at the file's end. */
final class TableObjectSketch {
    private final List<String> names = new ArrayList<>();
    private final List<Array> values = new ArrayList<>();
    private final List<Integer> classes = new ArrayList<>(List.of(0, 0, 0, 0));
    private final List<Integer> objects = new ArrayList<>(List.of(0, 0, 0, 0, 0, 0));
    private final List<Integer> properties = new ArrayList<>(List.of(0, 0));
    private int count;

    /** An object of a class of its own, as the reference that stands for it. */
    Array object(String className, Map<String, Array> fields) {
        count++;
        classes.addAll(List.of(0, name(className), 0, 0));
        objects.addAll(List.of(count, 0, 0, 0, count, count));
        properties.add(fields.size());
        fields.forEach((field, value) -> {
            properties.addAll(List.of(name(field), 1, values.size()));
            values.add(value);
        });
        properties.addAll(properties.size() % 2 == 0 ? List.of() : List.of(0));
        return whole(MatlabType.UInt32, 0xdd000000L, 2, 1, 1, count, count);
    }

    static Matrix whole(MatlabType type, long... numbers) {
        Matrix matrix = Mat5.newMatrix(numbers.length, 1, type);
        IntStream.range(0, numbers.length).forEach(i -> matrix.setLong(i, numbers[i]));
        return matrix;
    }

    private int name(String name) {
        names.add(name);
        return names.size();
    }

    byte[] file(Array table) throws IOException {
        ByteBuffer file = ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN);
        Sink sink = Sinks.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        Mat5.newMatFile().writeFileHeader(sink);
        Mat5WriteUtil.writeOpaque("trials", false, new UnreadObject("table", table), sink);
        file.putLong(116, file.position());
        Mat5WriteUtil.writeArray("", false, bytes(subsystem()), sink);
        return Arrays.copyOf(file.array(), file.position());
    }

    private ByteBuffer subsystem() throws IOException {
        List<Array> parts = new ArrayList<>(List.of(bytes(index()), Mat5.EMPTY_MATRIX));
        parts.addAll(values);
        parts.add(MatlabFileTest.cells(
                Collections.nCopies(count + 1, Mat5.newStruct()).toArray()));
        ByteBuffer subsystem = buffer().put(new byte[] {0, 1, 'I', 'M', 0, 0, 0, 0});
        Struct root = Mat5.newStruct()
                .set("MCOS", new Wrapper(new UnreadObject("FileWrapper__", MatlabFileTest.cells(parts.toArray()))));
        Mat5WriteUtil.writeArray("", false, root, Sinks.wrap(subsystem).order(ByteOrder.LITTLE_ENDIAN));
        return subsystem;
    }

    /** A version, the number of names, where each list starts, the names, and the lists. */
    private ByteBuffer index() {
        ByteBuffer index = buffer().putInt(4).putInt(names.size()).position(40);
        names.forEach(name -> index.put((name + "\0").getBytes(StandardCharsets.US_ASCII)));
        index.position((index.position() + 7) / 8 * 8);
        List<List<Integer>> lists = List.of(classes, List.of(), objects, properties, List.of(), List.of());
        for (int i = 0; i < lists.size(); i++) {
            index.putInt(8 + 4 * i, index.position());
            lists.get(i).forEach(index::putInt);
        }
        return index;
    }

    private static ByteBuffer buffer() {
        return ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Matrix bytes(ByteBuffer written) {
        return whole(
                MatlabType.UInt8,
                IntStream.range(0, written.position())
                        .mapToLong(i -> written.get(i) & 0xff)
                        .toArray());
    }

    /** Lets an object be a struct's field. */
    private static final class Wrapper extends AbstractArray implements Mat5Serializable {
        private final Opaque object;

        Wrapper(Opaque object) {
            super(Mat5.dims(1, 1));
            this.object = object;
        }

        @Override
        public int getMat5Size(String name) {
            return Mat5WriteUtil.computeOpaqueSize(name, object);
        }

        @Override
        public void writeMat5(String name, boolean global, Sink sink) throws IOException {
            Mat5WriteUtil.writeOpaque(name, global, object, sink);
        }

        @Override
        public MatlabType getType() {
            return MatlabType.Opaque;
        }

        @Override
        public void close() {}

        @Override
        protected int subHashCode() {
            return 0;
        }

        @Override
        protected boolean subEqualsGuaranteedSameClass(Object other) {
            return false;
        }
    }
}
