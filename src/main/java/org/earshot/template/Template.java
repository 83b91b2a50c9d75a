package org.earshot.template;

import java.util.List;
import org.earshot.sphere.Directions;
import org.jspecify.annotations.Nullable;

/**
 * The cues that a listener has learned to expect from each point of a grid. Nobody writes to the arrays.
 *
 * @param values for each grid point: ITD, ILD, the left spectrum, the right spectrum
 * @param shOrder the order of the spherical harmonics, where there are any
 * @param warnings those of the cues, then its own
 */
public record Template(
        Directions grid, double[][] values, @Nullable Integer shOrder, List<String> warnings) {}
