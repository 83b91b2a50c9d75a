package org.earshot.server.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.earshot.model.Quantity;
import org.jspecify.annotations.Nullable;

/** JSON Schemas, read off the records that {@link Json} writes so that the two cannot drift apart. */
public final class Schemas {
    private static final Map<Type, String> SIMPLE = Map.of(
            String.class, "string",
            boolean.class, "boolean",
            Boolean.class, "boolean",
            int.class, "integer",
            Integer.class, "integer",
            long.class, "integer",
            Long.class, "integer");

    private Schemas() {}

    public static ObjectNode of(Type type) {
        if (SIMPLE.containsKey(type)) {
            return typed(SIMPLE.get(type));
        }
        if (type == double.class || type == Double.class) {
            return orNull(typed("number"));
        }
        if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
            Type[] arguments = generic.getActualTypeArguments();
            return Collection.class.isAssignableFrom(raw)
                    ? listOf(arguments[0])
                    : typed("object").set("additionalProperties", of(arguments[arguments.length - 1]));
        }
        if (type == Quantity.class) {
            return typed("string").set("enum", Json.tree(Quantity.ALL));
        }
        if (type instanceof Class<?> plain && plain.isEnum()) {
            return typed("string").set("enum", Json.tree(plain.getEnumConstants()));
        }
        if (type instanceof Class<?> plain && plain.isRecord()) {
            ObjectNode schema = typed("object").put("title", plain.getSimpleName());
            addFields(plain, schema.putObject("properties"), schema.putArray("required"));
            return schema;
        }
        return Json.object();
    }

    public static ObjectNode listOf(Type element) {
        return array(of(element));
    }

    public static ObjectNode array(JsonNode items) {
        return typed("array").set("items", items);
    }

    public static ObjectNode typed(String type) {
        return Json.object().put("type", type);
    }

    public static ObjectNode anyOf(List<? extends JsonNode> schemas) {
        ObjectNode schema = Json.object();
        schema.putArray("anyOf").addAll(schemas);
        return schema;
    }

    private static void addFields(Class<?> record, ObjectNode properties, ArrayNode required) {
        boolean omitsNulls = record.isAnnotationPresent(JsonInclude.class);
        for (RecordComponent field : record.getRecordComponents()) {
            if (field.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                addFields(field.getType(), properties, required);
                continue;
            }
            String name = PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(field.getName());
            boolean nullable = field.getAnnotatedType().isAnnotationPresent(Nullable.class);
            ObjectNode schema = of(field.getGenericType());
            properties.set(name, nullable && !omitsNulls ? orNull(schema) : schema);
            if (!(nullable && omitsNulls)) {
                required.add(name);
            }
        }
    }

    private static ObjectNode orNull(ObjectNode schema) {
        JsonNode type = schema.path("type");
        if (type.isTextual()) {
            schema.putArray("type").add(type).add("null");
        }
        if (schema.get("enum") instanceof ArrayNode words) {
            words.addNull();
        }
        return schema;
    }
}
