package org.earshot.store.disk;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.zip.CRC32C;
import org.sqlite.Function;

/** The SQL function {@code checksum(value, …)}: the CRC-32C of each value's length and bytes. Stores hold its results. */
public final class ChecksumFunction extends Function {
    private ChecksumFunction() {}

    public static void addTo(Connection connection) throws SQLException {
        Function.create(connection, "checksum", new ChecksumFunction(), Function.FLAG_DETERMINISTIC);
    }

    @Override
    protected void xFunc() throws SQLException {
        CRC32C crc = new CRC32C();
        for (int i = 0; i < args(); i++) {
            byte[] value = value_blob(i);
            crc.update(bytes(value == null ? 0 : value.length));
            if (value != null) {
                crc.update(value);
            }
        }
        result(bytes((int) crc.getValue()));
    }

    private static byte[] bytes(int number) {
        return ByteBuffer.allocate(Integer.BYTES).putInt(number).array();
    }
}
