package org.earshot.runtime.cluster;

import akka.serialization.SerializerWithStringManifest;
import java.io.NotSerializableException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.work.Records;

/** Encodes the cluster's messages as CBOR. It makes no other class from bytes, and Java serialisation stays off. */
public final class WireSerializer extends SerializerWithStringManifest {
    private static final int IDENTIFIER = 7441;
    private static final Map<String, Class<?>> MESSAGES = Stream.of(Wire.class.getPermittedSubclasses())
            .collect(Collectors.toMap(Class::getSimpleName, type -> type));

    /** Akka makes it by reflection. */
    public WireSerializer() {}

    @Override
    public int identifier() {
        return IDENTIFIER;
    }

    @Override
    public String manifest(Object message) {
        return message.getClass().getSimpleName();
    }

    @Override
    public byte[] toBinary(Object message) {
        return Records.encode(message);
    }

    @Override
    public Object fromBinary(byte[] bytes, String manifest) throws NotSerializableException {
        Class<?> type = MESSAGES.get(manifest);
        if (type == null) {
            throw new NotSerializableException(manifest);
        }
        return Records.decode(bytes, type);
    }
}
