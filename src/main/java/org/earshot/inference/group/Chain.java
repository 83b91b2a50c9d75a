package org.earshot.inference.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.statistics.Slice;

/**
 * A Markov chain over a {@link GroupModel}. Each mean and spread is updated twice: with the members held, which mixes
 * when their data are strong, and with the members carried along, which mixes when they are weak (Yu and Meng, 2011).
 */
final class Chain {
    private static final double MEAN_WIDTH = 0.3;
    private static final double SPREAD_WIDTH = 1;

    /** Each by parameter: the members' places, and the population's shape. */
    record State(double[][] places, double[][] shapes) {
        State copy() {
            return new State(copy(places), copy(shapes));
        }

        private static double[][] copy(double[][] rows) {
            return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
        }
    }

    private final GroupModel model;
    private final GroupDesign design;
    private final double[][] places;
    private final double[][] shapes;

    /** By parameter and member, the range outside which the likelihood is 0. */
    private final double[][] floors;

    private final double[][] ceilings;

    /** The sets of a shape's entries that move together. */
    private final List<int[]> moves = new ArrayList<>();

    /** Each member's log-likelihood along the axis that is being updated. */
    private final DoubleUnaryOperator[] along;

    Chain(GroupModel model, State start) {
        this.model = model;
        design = model.design();
        State own = start.copy();
        places = own.places;
        shapes = own.shapes;
        along = new DoubleUnaryOperator[design.members()];
        floors = new double[places.length][design.members()];
        ceilings = new double[places.length][design.members()];
        for (int axis = 0; axis < places.length; axis++) {
            for (int member = 0; member < design.members(); member++) {
                LatticeAxis range = model.range(member, axis);
                floors[axis][member] = model.diesAway(member, axis, false) ? range.first() : Double.NEGATIVE_INFINITY;
                ceilings[axis][member] = model.diesAway(member, axis, true) ? range.last() : Double.POSITIVE_INFINITY;
            }
        }
        IntStream.range(0, shapes[0].length).forEach(entry -> moves.add(new int[] {entry}));
        if (design.paired()) {
            // Paired means are known far better relative to each other than on their own.
            moves.add(IntStream.range(0, design.levels()).toArray());
        }
    }

    /** A start anywhere in the members' ranges, so that chains which agree have forgotten it. */
    static State scattered(GroupModel model, UniformRandomProvider random) {
        GroupDesign design = model.design();
        int axes = model.priors().size();
        State state =
                new State(new double[axes][design.members()], new double[axes][design.levels() + design.spreads()]);
        for (int axis = 0; axis < axes; axis++) {
            for (int member = 0; member < design.members(); member++) {
                LatticeAxis range = model.range(member, axis);
                state.places[axis][member] = range.first() + random.nextDouble() * range.width();
            }
            ParameterPrior prior = model.priors().get(axis);
            for (int entry = 0; entry < state.shapes[axis].length; entry++) {
                state.shapes[axis][entry] = entry < design.levels()
                        ? prior.quantile(random.nextDouble(0.05, 0.95))
                        : StrictMath.log(model.spreadScale() * random.nextDouble(0.2, 2));
            }
        }
        return state;
    }

    State state() {
        return new State(places, shapes).copy();
    }

    /** Updates everything once. */
    void sweep(UniformRandomProvider random) {
        for (int axis = 0; axis < places.length; axis++) {
            turnTo(axis);
            for (int[] person : design.people()) {
                for (int member : person) {
                    moveMembers(axis, person, new int[] {member}, random);
                }
                if (person.length > 1) {
                    moveMembers(axis, person, person, random);
                }
            }
            for (int[] entries : moves) {
                moveShape(axis, entries, random);
                carryShape(axis, entries, random);
            }
        }
    }

    private void turnTo(int axis) {
        for (int member = 0; member < along.length; member++) {
            double[] own = new double[places.length];
            for (int other = 0; other < own.length; other++) {
                own[other] = places[other][member];
            }
            along[member] = model.along(member, axis, own);
        }
    }

    private void moveMembers(int axis, int[] person, int[] members, UniformRandomProvider random) {
        Population population = new Population(design, shapes[axis]);
        double[] own = places[axis];
        double[] before =
                Arrays.stream(members).mapToDouble(member -> own[member]).toArray();
        double step = Slice.step(
                tried -> {
                    double log = 0;
                    for (int i = 0; i < members.length; i++) {
                        own[members[i]] = before[i] + tried;
                        log += logLikelihood(members[i], axis, own[members[i]]);
                    }
                    return log + population.logDensity(person, own);
                },
                model.range(members[0], axis).width() / 3,
                random);
        for (int i = 0; i < members.length; i++) {
            own[members[i]] = before[i] + step;
        }
    }

    private void moveShape(int axis, int[] entries, UniformRandomProvider random) {
        Population population = new Population(design, shapes[axis]);
        double step = Slice.step(
                tried -> {
                    Population moved = population.moved(entries, tried);
                    return model.logPrior(axis, moved.shape()) + moved.logDensity(places[axis]);
                },
                width(entries),
                random);
        shapes[axis] = population.moved(entries, step).shape();
    }

    /** The members' standing in the population is unchanged, so its density and the Jacobian cancel. */
    private void carryShape(int axis, int[] entries, UniformRandomProvider random) {
        Population population = new Population(design, shapes[axis]);
        double step = Slice.step(
                tried -> {
                    Population moved = population.moved(entries, tried);
                    double[] carried = population.carry(places[axis], moved);
                    double log = model.logPrior(axis, moved.shape());
                    for (int member = 0; member < carried.length && log > Double.NEGATIVE_INFINITY; member++) {
                        log += logLikelihood(member, axis, carried[member]);
                    }
                    return log;
                },
                width(entries) / 2,
                random);
        Population moved = population.moved(entries, step);
        places[axis] = population.carry(places[axis], moved);
        shapes[axis] = moved.shape();
    }

    /** With one of the member's places replaced. */
    private double logLikelihood(int member, int axis, double place) {
        if (place < floors[axis][member] || place > ceilings[axis][member]) {
            return Double.NEGATIVE_INFINITY;
        }
        return along[member].applyAsDouble(place);
    }

    private double width(int[] entries) {
        return entries[0] < design.levels() ? MEAN_WIDTH : SPREAD_WIDTH;
    }
}
