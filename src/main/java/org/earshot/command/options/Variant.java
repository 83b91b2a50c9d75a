package org.earshot.command.options;

import java.util.ArrayList;
import java.util.List;
import org.earshot.command.listeners.Listener;
import org.earshot.inference.Fit;
import org.earshot.inference.FitSettings;
import org.earshot.model.Parameter;
import org.earshot.model.Quantity;
import org.earshot.template.Interpolation;

/**
 * One of the models that a study sets side by side.
 *
 * @param twist what tells it from the others besides the interpolation, such as "+gradient+lapse"; it may be empty
 */
public record Variant(Interpolation interpolation, String twist, FitOptions options) {
    /** The parameters that any of these variants fits. */
    public static List<Quantity> quantities(List<Variant> variants) {
        return Quantity.motorFirst(variants.stream()
                .flatMap(variant -> variant.options.settings().free().stream())
                .toList());
    }

    public String name() {
        return options.model().label(interpolation) + twist;
    }

    /** The very fit that the command {@code fit} makes with these options, so that either finds the other's. */
    public Fit fit(Listener listener) {
        return options.fit(listener, interpolation);
    }

    public boolean fits(Parameter parameter) {
        return options.settings().free().contains(parameter);
    }

    /** The value at which it holds a parameter, or NaN if it fits it. */
    public double held(Parameter parameter) {
        return fits(parameter) ? Double.NaN : options.settings().fixed().get(parameter);
    }

    /** The same model fitted jointly and with a lapse rate, where stray responses no longer decide the likelihood. */
    public Variant robust() {
        FitSettings settings = options.settings();
        List<Parameter> free = new ArrayList<>(settings.free());
        if (settings.fixed().lapse() == 0) {
            free.add(Parameter.LAPSE);
        }
        return new Variant(
                interpolation,
                twist,
                new FitOptions(options.model(), settings.withFree(free).withJoint(true)));
    }

    public boolean isRobust() {
        return isSameModel(robust());
    }

    public boolean isMixture() {
        return options.model().isMixture();
    }

    public boolean isSameModel(Variant other) {
        return interpolation == other.interpolation && options.equals(other.options);
    }
}
