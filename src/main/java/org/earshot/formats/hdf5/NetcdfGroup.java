package org.earshot.formats.hdf5;

import io.jhdf.Superblock;
import io.jhdf.Utils;
import io.jhdf.WritableGroupImpl;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableDataset;
import io.jhdf.api.WritableGroup;
import io.jhdf.api.WritableNode;
import io.jhdf.storage.HdfFileChannel;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Builds a netCDF-4 file: groups, dimensions, variables and attributes. The same calls give the same bytes on every
 * machine. Values are numbers, strings, or rectangular arrays of them.
 */
public final class NetcdfGroup {
    private record Dimension(int id, int length) {}

    /** A variable, which can be given attributes. */
    public static final class Variable {
        private final WritableNode node;

        private Variable(WritableNode node) {
            this.node = node;
        }

        public Variable attribute(String name, Object value) {
            node.putAttribute(name, value);
            return this;
        }
    }

    private final WritableGroup group;
    private final @Nullable NetcdfGroup parent;
    private final AtomicInteger nextId;
    private final Map<String, Dimension> dimensions = new HashMap<>();

    private NetcdfGroup(WritableGroup group, @Nullable NetcdfGroup parent) {
        this.group = group;
        this.parent = parent;
        this.nextId = parent == null ? new AtomicInteger() : parent.nextId;
    }

    public static NetcdfGroup root() {
        return new NetcdfGroup(new WritableGroupImpl(null, "/"), null);
    }

    /** A group within this one, which sees this one's dimensions too. */
    public NetcdfGroup group(String name) {
        return new NetcdfGroup(group.putGroup(name), this);
    }

    public NetcdfGroup attribute(String name, Object value) {
        group.putAttribute(name, value);
        return this;
    }

    /** A dimension with nothing but a length. */
    public NetcdfGroup dimension(String name, int length) {
        // netCDF libraries know such a dimension by these exact words.
        String mark = String.format(Locale.ROOT, "This is a netCDF dimension but not a netCDF variable.%10d", length);
        scale(name, new float[length], length, mark);
        return this;
    }

    /** A dimension together with the variable that labels its positions. */
    public Variable coordinate(String name, Object values) {
        WritableDataset dataset = scale(name, values, Utils.getDimensions(values)[0], name);
        dataset.putAttribute("_Netcdf4Coordinates", new int[] {find(name).id()});
        return new Variable(dataset);
    }

    public Variable variable(String name, Object values, String... dimensionNames) {
        int[] lengths =
                Arrays.stream(dimensionNames).mapToInt(d -> find(d).length()).toArray();
        if (!Arrays.equals(lengths, values.getClass().isArray() ? Utils.getDimensions(values) : new int[0])) {
            throw new IllegalArgumentException(name + " does not have the shape of its dimensions");
        }
        WritableDataset dataset = put(name, values);
        if (lengths.length > 0) {
            dataset.putAttribute(
                    "_Netcdf4Coordinates",
                    Arrays.stream(dimensionNames).mapToInt(d -> find(d).id()).toArray());
        }
        return new Variable(dataset);
    }

    /** Writes the file whose root this is. It appears whole or not at all. */
    public void write(Path file) throws IOException {
        if (parent != null) {
            throw new IllegalStateException("only the root is written");
        }
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        try {
            try (FileChannel channel = FileChannel.open(
                    partial,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE)) {
                // WritableHdfFile would add the name of the operating system.
                Superblock.SuperblockV2V3 superblock = new Superblock.SuperblockV2V3();
                HdfFileChannel out = new HdfFileChannel(channel, superblock);
                group.write(out, WritableHdfFile.ROOT_GROUP_ADDRESS);
                out.write(superblock.toBuffer(channel.size()), 0);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private WritableDataset scale(String name, Object values, int length, String label) {
        Dimension dimension = new Dimension(nextId.getAndIncrement(), length);
        dimensions.put(name, dimension);
        WritableDataset dataset = put(name, values);
        dataset.putAttribute("CLASS", "DIMENSION_SCALE");
        dataset.putAttribute("NAME", label);
        dataset.putAttribute("_Netcdf4Dimid", dimension.id());
        return dataset;
    }

    private WritableDataset put(String name, Object values) {
        return group.putDataset(name, values instanceof String[] texts ? new TextDataset(texts, name, group) : values);
    }

    private Dimension find(String name) {
        Dimension own = dimensions.get(name);
        if (own != null) {
            return own;
        }
        if (parent == null) {
            throw new IllegalArgumentException("there is no dimension " + name);
        }
        return parent.find(name);
    }
}
