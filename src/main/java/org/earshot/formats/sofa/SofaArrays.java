package org.earshot.formats.sofa;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.earshot.formats.InputLimits;
import org.earshot.formats.hdf5.NetcdfGroup;
import org.earshot.problem.InputException;

/**
 * A SOFA file's content as a program without an HDF5 library sends it: one line of JSON that lists the attributes and the
 * variables, and then each variable's values as little-endian doubles in row-major order. It becomes a SOFA file, so that
 * one reader judges every HRTF.
 */
public final class SofaArrays {
    public static final String MEDIA_TYPE = "application/vnd.earshot.sofa-arrays";

    private static final int LONGEST_HEADER = 1 << 20;
    private static final int MOST_VARIABLES = 200;
    private static final int MOST_AXES = 4;

    /** What Java spends on an array besides its values. */
    private static final int ROW_BYTES = 32;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .build();

    record Header(Map<String, String> attributes, List<Declared> variables) {}

    record Declared(String name, int[] shape, Map<String, String> attributes) {
        /** How many parts there are at this depth of the nested arrays. */
        double count(int axes) {
            return Arrays.stream(shape).limit(axes).asDoubleStream().reduce(1, (a, b) -> a * b);
        }

        boolean isUsable() {
            return name.matches("\\w[\\w.]*")
                    && shape.length >= 1
                    && shape.length <= MOST_AXES
                    && Arrays.stream(shape).allMatch(length -> length > 0);
        }
    }

    private SofaArrays() {}

    /** Replaces a file of arrays with the SOFA file that it describes. The same arrays give the same bytes. */
    public static void convert(Path file) throws IOException {
        InputLimits.checkFileSize(Files.size(file));
        InputLimits.checkMemory(3 * Files.size(file));
        byte[] bytes = Files.readAllBytes(file);
        int start = 1
                + IntStream.range(0, Math.min(bytes.length, LONGEST_HEADER))
                        .filter(at -> bytes[at] == '\n')
                        .findFirst()
                        .orElse(-1);
        Header header = header(new String(bytes, 0, start, StandardCharsets.UTF_8));
        check(header, bytes.length - start);
        ByteBuffer values = ByteBuffer.wrap(bytes, start, bytes.length - start);
        toNetcdf(header, values.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer()).write(file);
    }

    private static Header header(String line) {
        try {
            Header header = JSON.readValue(line, Header.class);
            if (header != null) {
                return header;
            }
        } catch (JsonProcessingException e) {
            // Refused below.
        }
        throw new InputException("the arrays do not start with a line of JSON that lists attributes and variables");
    }

    private static void check(Header header, int bytes) {
        List<Declared> variables = header.variables;
        if (variables.size() > MOST_VARIABLES
                || !variables.stream().allMatch(Declared::isUsable)
                || variables.stream().map(Declared::name).distinct().count() < variables.size()) {
            throw new InputException("send at most " + MOST_VARIABLES + " arrays, each with a plain name of its own and"
                    + " 1 to " + MOST_AXES + " axes, none of them empty");
        }
        double values = variables.stream().mapToDouble(v -> v.count(MOST_AXES)).sum();
        if (values * Double.BYTES != bytes) {
            throw new InputException("the arrays' shapes do not fit the " + bytes + " bytes that follow them");
        }
        double rows =
                variables.stream().mapToDouble(v -> v.count(v.shape.length - 1)).sum();
        InputLimits.checkMemory(3L * bytes + (long) (rows * ROW_BYTES * MOST_AXES));
    }

    private static NetcdfGroup toNetcdf(Header header, DoubleBuffer values) {
        NetcdfGroup root = NetcdfGroup.root();
        header.attributes.forEach(root::attribute);
        header.variables.stream()
                .flatMapToInt(variable -> Arrays.stream(variable.shape))
                .distinct()
                .forEach(length -> root.dimension(dimension(length), length));
        for (Declared variable : header.variables) {
            Object array = Array.newInstance(double.class, variable.shape);
            fill(array, values);
            String[] dimensions = Arrays.stream(variable.shape)
                    .mapToObj(SofaArrays::dimension)
                    .toArray(String[]::new);
            variable.attributes.forEach(root.variable(variable.name, array, dimensions)::attribute);
        }
        return root;
    }

    /** The reader goes by shapes alone, so all axes of one length share a name, which no variable can have. */
    private static String dimension(int length) {
        return "length-" + length;
    }

    private static void fill(Object array, DoubleBuffer values) {
        if (array instanceof double[] row) {
            values.get(row);
        } else {
            for (Object part : (Object[]) array) {
                fill(part, values);
            }
        }
    }
}
