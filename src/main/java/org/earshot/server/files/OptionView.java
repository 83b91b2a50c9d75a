package org.earshot.server.files;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.option.ValueType;
import org.earshot.server.http.Json;
import org.earshot.server.http.Schemas;
import org.jspecify.annotations.Nullable;

/** Options as clients learn of them: as a description for a form, and as the JSON Schema of a {@link Request}. */
public final class OptionView {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record UploadedFile(
            @Nullable String id,
            @Nullable String name,
            @Nullable String participant,
            @Nullable Boolean searched) {}

    private OptionView() {}

    public static ObjectNode forForm(Option<?> option) {
        ObjectNode view = Json.object()
                .put("name", option.name())
                .put("flag", option.flag())
                .put("help", option.help())
                .put("required", option.is(Trait.REQUIRED))
                .put("many", option.is(Trait.MANY))
                .put("advanced", option.is(Trait.ADVANCED))
                .putPOJO("default", option.defaults());
        ValueType<?> type = option.type();
        if (type instanceof ValueType.Whole whole) {
            return view.put("type", "whole").put("min", whole.min()).put("max", whole.max());
        }
        if (type instanceof ValueType.Real real) {
            return view.put("type", "real").putPOJO("min", real.min()).putPOJO("max", real.max());
        }
        if (type instanceof ValueType.Choice<?> choice) {
            return view.put("type", "choice").putPOJO("choices", choice.words());
        }
        if (type instanceof ValueType.File file) {
            return view.put("type", "file")
                    .put("file_kind", Uploads.word(file.kind()))
                    .putPOJO("words", file.words())
                    .put("or_count", file.orCount());
        }
        return view.put("type", type instanceof ValueType.Switch ? "switch" : "text");
    }

    public static ObjectNode schema(List<Option<?>> options) {
        ObjectNode schema = Schemas.typed("object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        ArrayNode required = schema.putArray("required");
        for (Option<?> option : options) {
            ObjectNode one = valueSchema(option.type());
            ObjectNode all = option.is(Trait.MANY) ? Schemas.anyOf(List.of(Schemas.array(one), one)) : one;
            String byDefault = option.defaults().isEmpty() ? "" : " Default: " + String.join(", ", option.defaults());
            properties.set(option.name(), all.put("description", option.help() + byDefault));
            if (option.is(Trait.REQUIRED)) {
                required.add(option.name());
            }
        }
        return schema;
    }

    private static ObjectNode valueSchema(ValueType<?> type) {
        if (type instanceof ValueType.Whole whole) {
            return Schemas.typed("integer").put("minimum", whole.min()).put("maximum", whole.max());
        }
        if (type instanceof ValueType.Real real) {
            return Schemas.typed("number")
                    .put("minimum", Math.max(real.min(), -Double.MAX_VALUE))
                    .put("maximum", Math.min(real.max(), Double.MAX_VALUE));
        }
        if (type instanceof ValueType.Choice<?> choice) {
            return Schemas.typed("string").set("enum", Json.tree(choice.words()));
        }
        if (type instanceof ValueType.File file) {
            ObjectNode schema = Schemas.anyOf(List.of(Schemas.typed("string"), Schemas.of(UploadedFile.class)));
            if (file.orCount()) {
                schema.withArrayProperty("anyOf").add(Schemas.typed("integer"));
            }
            return schema;
        }
        return Schemas.typed(type instanceof ValueType.Switch ? "boolean" : "string");
    }
}
