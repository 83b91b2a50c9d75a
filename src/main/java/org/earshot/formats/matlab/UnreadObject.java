package org.earshot.formats.matlab;

import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.AbstractArray;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Opaque;

/** A MATLAB object, such as a table or a string, of which only the class and the reference to its data are known. */
final class UnreadObject extends AbstractArray implements Opaque {
    private final String className;
    private final Array reference;

    UnreadObject(String className, Array reference) {
        super(Mat5.dims(1, 1));
        this.className = className;
        this.reference = reference;
    }

    @Override
    public String getObjectType() {
        return "MCOS";
    }

    @Override
    public String getClassName() {
        return className;
    }

    @Override
    public Array getContent() {
        return reference;
    }

    @Override
    public MatlabType getType() {
        return MatlabType.Opaque;
    }

    @Override
    public void close() {}

    @Override
    protected int subHashCode() {
        return reference.hashCode();
    }

    @Override
    protected boolean subEqualsGuaranteedSameClass(Object other) {
        return reference.equals(((UnreadObject) other).reference);
    }
}
