package org.earshot.inference;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;

/**
 * A search's points, with only the parameters that differ between them. A study holds every fit until its end, and whole
 * points would be most of that memory.
 */
final class PackedSurface extends AbstractList<FitResult.Point> {
    private final Parameters first;
    private final List<Parameter> varied;

    /** For each point the varied parameters, and then the nll. */
    private final double[] numbers;

    private PackedSurface(List<FitResult.Point> points) {
        this.first = points.get(0).parameters();
        this.varied = Stream.of(Parameter.values())
                .filter(parameter -> points.stream()
                        .anyMatch(
                                point -> Double.compare(point.parameters().get(parameter), first.get(parameter)) != 0))
                .toList();
        this.numbers = new double[points.size() * (varied.size() + 1)];
        int at = 0;
        for (FitResult.Point point : points) {
            for (Parameter parameter : varied) {
                numbers[at++] = point.parameters().get(parameter);
            }
            numbers[at++] = point.nll();
        }
    }

    static List<FitResult.Point> of(List<FitResult.Point> points) {
        return points.isEmpty() || points instanceof PackedSurface ? points : new PackedSurface(points);
    }

    @Override
    public FitResult.Point get(int index) {
        int at = index * (varied.size() + 1);
        Parameters parameters = first;
        for (Parameter parameter : varied) {
            parameters = parameters.with(parameter, numbers[at++]);
        }
        return new FitResult.Point(parameters, numbers[at]);
    }

    @Override
    public int size() {
        return numbers.length / (varied.size() + 1);
    }
}
