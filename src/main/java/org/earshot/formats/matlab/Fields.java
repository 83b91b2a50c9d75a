package org.earshot.formats.matlab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.ObjectStruct;
import us.hebi.matlab.mat.types.Struct;

/** The named parts of a MATLAB value: a struct's fields, or a table's columns. */
final class Fields {
    private Fields() {}

    /** One map for a table or a struct, one for each element of an array of structs, and none for anything else. */
    static List<Map<String, Array>> of(Array value) {
        if (isTable(value)) {
            Cell names = ((Struct) value).get("varnames");
            Cell columns = columns((Struct) value);
            Map<String, Array> fields = new LinkedHashMap<>();
            IntStream.range(0, names.getNumElements())
                    .forEach(i -> fields.put(names.getChar(i).getString(), columns.get(i)));
            return List.of(fields);
        }
        if (!(value instanceof Struct struct) || value instanceof ObjectStruct) {
            return List.of();
        }
        return IntStream.range(0, struct.getNumElements())
                .mapToObj(element -> of(struct, element))
                .toList();
    }

    private static Map<String, Array> of(Struct struct, int element) {
        Map<String, Array> fields = new LinkedHashMap<>();
        struct.getFieldNames().forEach(name -> fields.put(name, struct.get(name, element)));
        return fields;
    }

    static boolean isTable(Array value) {
        return value instanceof ObjectStruct object && object.getClassName().equals("table");
    }

    static Cell columns(Struct table) {
        return table.get("data");
    }
}
