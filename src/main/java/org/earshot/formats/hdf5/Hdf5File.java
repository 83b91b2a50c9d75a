package org.earshot.formats.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.links.ExternalLink;
import io.jhdf.links.SoftLink;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.earshot.formats.InputLimits;
import org.earshot.formats.Signature;
import org.earshot.problem.InputException;

/** The root group of an HDF5 file. Whatever goes wrong inside jHDF comes out as an {@link InputException}. */
public final class Hdf5File {
    /** Smaller files are copied to the heap, since Windows cannot delete a file while it is mapped. */
    private static final long MAPPED_FROM = 16 << 20;

    private final HdfFile root;

    private Hdf5File(HdfFile root) {
        this.root = root;
    }

    public static Hdf5File open(Path file) {
        ByteBuffer bytes = load(file);
        return guarded(() -> {
            HdfFile root = HdfFile.fromByteBuffer(bytes);
            long declared = root.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
            if (declared > bytes.capacity()) {
                throw new InputException("the file is cut short: it has " + InputLimits.count(bytes.capacity())
                        + " of its " + InputLimits.count(declared) + " bytes; download or copy it again");
            }
            return new Hdf5File(root);
        });
    }

    /** In a buffer, a damaged address or length is out of bounds; on a channel, jHDF would allocate for it. */
    private static ByteBuffer load(Path file) {
        try (FileChannel channel = FileChannel.open(file)) {
            InputLimits.checkFileSize(channel.size());
            return channel.size() < MAPPED_FROM
                    ? ByteBuffer.wrap(Files.readAllBytes(file))
                    : channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        } catch (IOException e) {
            throw Signature.unreadable(e);
        }
    }

    /** A global attribute's text, or nothing but an empty string. */
    public String attribute(String name) {
        return attribute(root, name);
    }

    public Optional<Hdf5Variable> find(String name) {
        return guarded(() -> {
            Node node = root.getChildren().get(name);
            if (node instanceof ExternalLink || node instanceof SoftLink) {
                throw new InputException(
                        name + " is an HDF5 link, which Earshot does not follow; " + Hdf5Failure.REWRITE);
            }
            return node instanceof Dataset dataset ? Optional.of(new Hdf5Variable(name, dataset)) : Optional.empty();
        });
    }

    public Hdf5Variable variable(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        "the variable " + name + " is missing; save the HRTF again with a SOFA library"));
    }

    /** For a file with groups of its own. The nodes are not to be used afterwards. */
    public <T> T walk(Function<Group, T> reading) {
        return guarded(() -> reading.apply(root));
    }

    public static String attribute(Node node, String name) {
        return guarded(() -> {
            Attribute attribute = node.getAttribute(name);
            if (attribute == null || attribute.isEmpty()) {
                return "";
            }
            if (attribute.getDataType() instanceof StringData) {
                // Writers declare ASCII and store UTF-8.
                ByteBuffer bytes = attribute.getBuffer().duplicate().rewind();
                return StandardCharsets.UTF_8
                        .decode(bytes)
                        .toString()
                        .replace('\0', ' ')
                        .strip();
            }
            if (attribute.getDataType() instanceof VariableLength && attribute.getSize() <= 3) {
                Object data = attribute.getData();
                return data instanceof String[] parts
                        ? String.join(", ", parts)
                        : data instanceof String s ? s.strip() : "";
            }
            return "";
        });
    }

    /** Damaged structures make jHDF throw anything: a cycle overflows the stack, and a wild count the heap. */
    static <T> T guarded(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw Hdf5Failure.explain(e, "its HDF5 structure");
        }
    }

    static void guard(Runnable reading) {
        guarded(() -> {
            reading.run();
            return reading;
        });
    }
}
