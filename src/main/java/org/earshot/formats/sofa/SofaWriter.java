package org.earshot.formats.sofa;

import java.io.IOException;
import java.nio.file.Path;
import org.earshot.formats.hdf5.NetcdfGroup;
import org.earshot.sphere.Direction;

/** Writes an HRTF as a SimpleFreeFieldHRIR file. The same HRTF gives the same bytes, so the dates are fixed. */
public final class SofaWriter {
    /** Metres. An {@link Hrtf} has no geometry beyond its directions, and the convention asks for some. */
    private static final double DISTANCE = 1.5;

    private static final double HEAD_RADIUS = 0.09;
    private static final String DATE = "1970-01-01 00:00:00";

    private SofaWriter() {}

    public static void write(Path file, Hrtf hrtf) throws IOException {
        write(file, hrtf, "HRTF written by Earshot");
    }

    public static void write(Path file, Hrtf hrtf, String title) throws IOException {
        int size = hrtf.size();
        double[][][] responses = new double[size][][];
        double[][] positions = new double[size][];
        double[][] delays = new double[size][];
        for (int i = 0; i < size; i++) {
            Direction direction = hrtf.directions().get(i);
            responses[i] = new double[][] {hrtf.left(i), hrtf.right(i)};
            positions[i] = new double[] {direction.azimuth(), direction.elevation(), DISTANCE};
            delays[i] = new double[] {Math.max(hrtf.delay(i), 0), Math.max(-hrtf.delay(i), 0)};
        }
        NetcdfGroup root = described(title)
                .dimension("I", 1)
                .dimension("C", 3)
                .dimension("R", 2)
                .dimension("E", 1)
                .dimension("N", hrtf.length())
                .dimension("M", size);
        cartesian(root, "ListenerPosition", new double[1][3], "I", "C");
        cartesian(root, "ListenerView", new double[][] {{1, 0, 0}}, "I", "C");
        root.variable("ListenerUp", new double[][] {{0, 0, 1}}, "I", "C");
        double[][][] ears = {{{0}, {HEAD_RADIUS}, {0}}, {{0}, {-HEAD_RADIUS}, {0}}};
        cartesian(root, "ReceiverPosition", ears, "R", "C", "I");
        cartesian(root, "EmitterPosition", new double[1][3][1], "E", "C", "I");
        root.variable("SourcePosition", positions, "M", "C")
                .attribute("Type", "spherical")
                .attribute("Units", "degree, degree, metre");
        root.variable("Data.IR", responses, "M", "R", "N");
        root.variable("Data.SamplingRate", new double[] {hrtf.sampleRate()}, "I")
                .attribute("Units", "hertz");
        root.variable("Data.Delay", delays, "M", "R");
        root.write(file);
    }

    private static NetcdfGroup described(String title) {
        return NetcdfGroup.root()
                .attribute("Conventions", "SOFA")
                .attribute("Version", "2.1")
                .attribute("SOFAConventions", "SimpleFreeFieldHRIR")
                .attribute("SOFAConventionsVersion", "1.0")
                .attribute("APIName", "Earshot")
                .attribute("APIVersion", "1")
                .attribute("DataType", "FIR")
                .attribute("RoomType", "free field")
                .attribute("Title", title)
                .attribute("DateCreated", DATE)
                .attribute("DateModified", DATE)
                .attribute("AuthorContact", "")
                .attribute("Organization", "")
                .attribute("License", "No license provided, ask the author for permission")
                .attribute("DatabaseName", "")
                .attribute("ListenerShortName", "");
    }

    private static void cartesian(NetcdfGroup root, String name, Object values, String... dimensions) {
        root.variable(name, values, dimensions).attribute("Type", "cartesian").attribute("Units", "metre");
    }
}
