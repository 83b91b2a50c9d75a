package org.earshot.inference;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;

/**
 * A search's points, with only the parameters that differ between them. Whole points would be most of a study's memory, of its
 * store, and of what its workers send.
 */
final class PackedSurface extends AbstractList<FitResult.Point> {
    /** @param numbers for each point the varied parameters, and then the nll */
    private record Columns(Parameters first, List<Parameter> varied, double[] numbers) {}

    private final Columns columns;

    private PackedSurface(Columns columns) {
        this.columns = columns;
    }

    static List<FitResult.Point> of(List<FitResult.Point> points) {
        return points.isEmpty() || points instanceof PackedSurface ? points : new PackedSurface(pack(points));
    }

    @Override
    public FitResult.Point get(int index) {
        int at = index * (columns.varied.size() + 1);
        Parameters parameters = columns.first;
        for (Parameter parameter : columns.varied) {
            parameters = parameters.with(parameter, columns.numbers[at++]);
        }
        return new FitResult.Point(parameters, columns.numbers[at]);
    }

    @Override
    public int size() {
        return columns.numbers.length / (columns.varied.size() + 1);
    }

    private static Columns pack(List<FitResult.Point> points) {
        Parameters first = points.get(0).parameters();
        List<Parameter> varied = Stream.of(Parameter.values())
                .filter(parameter -> points.stream()
                        .anyMatch(
                                point -> Double.compare(point.parameters().get(parameter), first.get(parameter)) != 0))
                .toList();
        double[] numbers = new double[points.size() * (varied.size() + 1)];
        int at = 0;
        for (FitResult.Point point : points) {
            for (Parameter parameter : varied) {
                numbers[at++] = point.parameters().get(parameter);
            }
            numbers[at++] = point.nll();
        }
        return new Columns(first, varied, numbers);
    }

    static final class Writer extends JsonSerializer<List<FitResult.Point>> {
        @Override
        public void serialize(List<FitResult.Point> points, JsonGenerator out, SerializerProvider provider)
                throws IOException {
            provider.defaultSerializeValue(
                    points instanceof PackedSurface packed ? packed.columns : List.copyOf(points), out);
        }
    }

    /** Release 0.1.0 stored a list of whole points. */
    static final class Reader extends JsonDeserializer<List<FitResult.Point>> {
        @Override
        public List<FitResult.Point> deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return in.isExpectedStartArrayToken()
                    ? List.of(context.readValue(in, FitResult.Point[].class))
                    : new PackedSurface(context.readValue(in, Columns.class));
        }
    }
}
