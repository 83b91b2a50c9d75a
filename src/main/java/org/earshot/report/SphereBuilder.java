package org.earshot.report;

/** Declares a map of the sphere. */
public final class SphereBuilder extends FigureBuilder<SphereBuilder> {
    SphereBuilder(String name, String title) {
        super("sphere", name, title);
    }

    public SphereBuilder add(SphereMark mark) {
        return draw(mark);
    }

    @Override
    SphereBuilder self() {
        return this;
    }
}
