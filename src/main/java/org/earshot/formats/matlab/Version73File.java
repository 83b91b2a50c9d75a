package org.earshot.formats.matlab;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.earshot.formats.InputLimits;
import org.earshot.formats.hdf5.Hdf5File;
import org.earshot.formats.hdf5.Hdf5Variable;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/** The variables of a MAT-file that was saved with -v7.3, which is HDF5, as the arrays of the earlier versions. */
final class Version73File {
    private static final List<String> NUMERIC = List.of(
            "double", "single", "logical", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64");

    /** What cells and arrays of structs point to, by address. */
    private final Map<Long, Node> referenced = new HashMap<>();

    private final Map<Long, Array> converted = new HashMap<>();
    private long bytes;

    private Version73File() {}

    static Map<String, Array> read(Path file) {
        return Hdf5File.open(file).walk(root -> {
            Version73File reader = new Version73File();
            if (root.getChild("#refs#") instanceof Group targets) {
                targets.getChildren().values().stream()
                        .filter(node -> !node.isLink())
                        .forEach(node -> reader.referenced.put(node.getAddress(), node));
            }
            Map<String, Array> variables = new LinkedHashMap<>();
            members(root).forEach(node -> variables.put(node.getName(), reader.array(node)));
            return variables;
        });
    }

    private static List<Node> members(Group group) {
        return group.getChildren().values().stream()
                .filter(node -> !node.isLink() && !node.getName().startsWith("#"))
                .toList();
    }

    private Array array(Node node) {
        Array array = converted.get(node.getAddress());
        if (array == null) {
            array = convert(node, type(node));
            converted.put(node.getAddress(), array);
        }
        return array;
    }

    private static String type(Node node) {
        return Hdf5File.attribute(node, "MATLAB_class");
    }

    private Array convert(Node node, String type) {
        if (node instanceof Group group) {
            return type.equals("struct") ? struct(members(group)) : Mat5.EMPTY_MATRIX;
        }
        if (!(node instanceof Dataset dataset)
                || dataset.getDimensions().length != 2
                || dataset.getAttribute("MATLAB_empty") != null
                || dataset.isCompound()) {
            return Mat5.EMPTY_MATRIX;
        }
        // HDF5 runs along the last axis first, and MATLAB along the first.
        int[] shape = Mat5.dims(dataset.getDimensions()[1], dataset.getDimensions()[0]);
        bytes += 2 * Double.BYTES * dataset.getSize();
        InputLimits.checkMemory(bytes);
        if (type.equals("cell")) {
            Cell cell = Mat5.newCell(shape);
            List<Array> contents = follow(dataset);
            IntStream.range(0, contents.size()).forEach(i -> cell.set(i, contents.get(i)));
            return cell;
        }
        if (type.equals("char")) {
            Char text = Mat5.newChar(shape);
            new Hdf5Variable(node.getName(), dataset).read((i, value) -> text.setChar(i, (char) value));
            return text;
        }
        if (NUMERIC.contains(type)) {
            Matrix matrix = Mat5.newMatrix(shape);
            new Hdf5Variable(node.getName(), dataset).read(matrix::setDouble);
            return matrix;
        }
        return new UnreadObject(type, Mat5.EMPTY_MATRIX);
    }

    /** In an array of structs, each field is a list of references and has no class. */
    private Struct struct(List<Node> fields) {
        boolean several = !fields.isEmpty()
                && fields.stream()
                        .allMatch(
                                field -> field instanceof Dataset && type(field).isEmpty());
        Struct struct = Mat5.newStruct(several ? follow((Dataset) fields.get(0)).size() : 1, 1);
        for (Node field : fields) {
            List<Array> values = several ? follow((Dataset) field) : List.of(array(field));
            IntStream.range(0, values.size()).forEach(i -> struct.set(field.getName(), i, values.get(i)));
        }
        return struct;
    }

    private List<Array> follow(Dataset references) {
        return Arrays.stream((long[]) references.getDataFlat())
                .mapToObj(address -> array(Objects.requireNonNull(referenced.get(address))))
                .toList();
    }
}
