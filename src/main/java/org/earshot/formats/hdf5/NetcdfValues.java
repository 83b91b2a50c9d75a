package org.earshot.formats.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;

/** Reads back what {@link NetcdfGroup} wrote, without the attributes. */
public final class NetcdfValues {
    private NetcdfValues() {}

    /** Each variable's value or nested array of values, by its path, such as {@code /posterior/sigma_prior}. */
    public static Map<String, Object> read(byte[] file) {
        Map<String, Object> values = new TreeMap<>();
        Hdf5File.guard(() -> collect(HdfFile.fromByteBuffer(ByteBuffer.wrap(file)), values));
        return values;
    }

    private static void collect(Group group, Map<String, Object> values) {
        for (Node node : group) {
            if (node instanceof Group inner) {
                collect(inner, values);
            } else if (node instanceof Dataset variable) {
                values.put(variable.getPath(), variable.getData());
            }
        }
    }
}
