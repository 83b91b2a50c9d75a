package org.earshot.work;

import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Records as bytes, for caches, stores and the wire. The encoding is CBOR, which keeps every bit of a double. Record
 * components may be primitives, strings, enums, arrays, lists, maps and other records, but no interfaces.
 */
public final class Records {
    /** Raise this with any change that alters a computed digit or a cached record, so that old entries go unused. */
    public static final int ARITHMETIC_VERSION = 1;

    private static final ObjectMapper CBOR = CBORMapper.builder()
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .build();

    private Records() {}

    public static byte[] encode(Object value) {
        try {
            return CBOR.writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T decode(byte[] bytes, Class<T> type) {
        try {
            return CBOR.readValue(bytes, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The hash of an algorithm or a derivation: equal keys give equal results. It covers the {@link StoredAs} label and
     * the encoded fields, by name and in order. So a field that is added after a release must be left out of the encoding
     * while it has its default, or every stored fit would be computed again.
     *
     * <p>A derivation needs no label, because its value is cached for one build only.
     */
    public static String key(Object recipe) {
        StoredAs label = recipe.getClass().getAnnotation(StoredAs.class);
        String kind = label == null ? recipe.getClass().getName() : label.value();
        return Hashes.of(encode(List.of(ARITHMETIC_VERSION, kind, recipe)));
    }
}
