package org.earshot.formats.hdf5;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.ObjectHeader.ObjectHeaderV2;
import io.jhdf.WritableDatasetImpl;
import io.jhdf.api.Group;
import io.jhdf.object.datatype.VariableLength;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.Message;
import io.jhdf.storage.HdfFileChannel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * A list of strings of variable length, which is netCDF's type for text. jHDF writes only strings of a fixed length, and
 * h5netcdf hands those on as bytes. The layout is that of the HDF5 file format specification: each element points to its
 * text in a global heap collection.
 */
final class TextDataset extends WritableDatasetImpl {
    /** A UTF-8 string of variable length in elements of 16 bytes, followed by its base type, an unsigned byte. */
    private static final byte[] TYPE = HexFormat.of().parseHex("1901010010000000" + "100000000100000000000800");

    /** The size of an element, of a collection's header and of the header of an object in it. */
    private static final int ENTRY_BYTES = 16;

    private static final int SMALLEST_COLLECTION = 4096;

    /** Objects are numbered in 16 bits. */
    private static final int MOST_IN_A_COLLECTION = 30_000;

    private final List<byte[]> texts;

    TextDataset(String[] values, String name, Group parent) {
        super(values, name, parent);
        texts = Arrays.stream(values).map(text -> text.getBytes(UTF_8)).toList();
    }

    @Override
    public long write(HdfFileChannel file, long position) {
        long elementsAt = position + header(position, 0).limit();
        ByteBuffer elements = buffer(texts.size() * ENTRY_BYTES);
        long end = elementsAt + elements.capacity();
        for (int first = 0; first < texts.size(); first += MOST_IN_A_COLLECTION) {
            List<byte[]> part = texts.subList(first, Math.min(texts.size(), first + MOST_IN_A_COLLECTION));
            for (int i = 0; i < part.size(); i++) {
                elements.putInt(part.get(i).length).putLong(end).putInt(i + 1);
            }
            ByteBuffer collection = collection(part);
            file.write(collection, end);
            end += collection.capacity();
        }
        file.write(elements.rewind(), elementsAt);
        file.write(header(position, elementsAt), position);
        return end;
    }

    private ByteBuffer header(long position, long elementsAt) {
        List<Message> messages = new ArrayList<>(List.of(
                DataTypeMessage.create(new TextType()),
                DataSpaceMessage.create(DataSpace.fromObject(getData())),
                FillValueMessage.NO_FILL,
                ContiguousDataLayoutMessage.create(elementsAt, (long) texts.size() * ENTRY_BYTES),
                AttributeInfoMessage.create()));
        getAttributes().forEach((name, attribute) -> messages.add(AttributeMessage.create(name, attribute)));
        return new ObjectHeaderV2(position, messages).toBuffer();
    }

    private static ByteBuffer collection(List<byte[]> part) {
        int used = ENTRY_BYTES
                + part.stream().mapToInt(text -> ENTRY_BYTES + padded(text)).sum();
        ByteBuffer heap = buffer(Math.max(SMALLEST_COLLECTION, used + ENTRY_BYTES));
        heap.put("GCOL".getBytes(US_ASCII)).putInt(1).putLong(heap.capacity());
        for (int i = 0; i < part.size(); i++) {
            byte[] text = part.get(i);
            heap.putLong(i + 1L).putLong(text.length).put(Arrays.copyOf(text, padded(text)));
        }
        // Object 0 is the free space.
        return heap.putLong(0).putLong(heap.capacity() - (long) used).rewind();
    }

    private static int padded(byte[] text) {
        return (text.length + Long.BYTES - 1) / Long.BYTES * Long.BYTES;
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static final class TextType extends VariableLength {
        TextType() {
            super(encoded());
        }

        @Override
        public ByteBuffer toBuffer() {
            return encoded();
        }

        private static ByteBuffer encoded() {
            return buffer(TYPE.length).put(TYPE).rewind();
        }
    }
}
