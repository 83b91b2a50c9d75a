package org.earshot.formats.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.ObjectStruct;
import us.hebi.matlab.mat.types.Sparse;

/**
 * A MATLAB value as rows and columns of text.
 *
 * @param cells by their index down the first column, then down the second
 */
record CellGrid(int rows, int columns, IntFunction<String> cells) {
    /** A point is at most x, y and z. */
    static final int POINT = 3;

    private static final CellGrid EMPTY = new CellGrid(0, 0, index -> "");

    /** Numbers, characters, strings, categories, and cell arrays of those; otherwise empty. */
    static Optional<CellGrid> of(Array value) {
        if (value.getNumDimensions() != 2) {
            return Optional.empty();
        } else if (value instanceof ObjectStruct object) {
            return switch (object.getClassName()) {
                case "string" -> strings(object.get("any"));
                case "categorical" ->
                    of(object.get("categoryNames")).map(names -> categories(names, object.get("codes")));
                default -> Optional.empty();
            };
        } else if (value.getNumElements() == 0) {
            return Optional.of(EMPTY);
        } else if (value instanceof Matrix matrix && !matrix.isComplex() && !(value instanceof Sparse)) {
            return Optional.of(new CellGrid(matrix.getNumRows(), matrix.getNumCols(), i -> text(matrix.getDouble(i))));
        } else if (value instanceof Char text) {
            return Optional.of(new CellGrid(text.getNumRows(), 1, text::getRow));
        }
        return value instanceof Cell cell ? cells(cell) : Optional.empty();
    }

    /** An id of 7 stays "7". */
    private static String text(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** Cells with one value each keep their places. A list of cells with a point each has a row for each. */
    private static Optional<CellGrid> cells(Cell cell) {
        List<CellGrid> parts = IntStream.range(0, cell.getNumElements())
                .mapToObj(i -> of(cell.get(i)))
                .flatMap(Optional::stream)
                .toList();
        int largest = parts.stream().mapToInt(CellGrid::size).max().orElse(0);
        int count = cell.getNumElements();
        if (parts.size() == count && largest <= 1) {
            return Optional.of(new CellGrid(
                    cell.getNumRows(), cell.getNumCols(), i -> parts.get(i).at(0)));
        }
        boolean points =
                parts.size() == count && largest <= POINT && Math.min(cell.getNumRows(), cell.getNumCols()) == 1;
        return points
                ? Optional.of(
                        new CellGrid(count, largest, i -> parts.get(i % count).at(i / count)))
                : Optional.empty();
    }

    private static CellGrid categories(CellGrid names, Matrix codes) {
        return new CellGrid(
                codes.getNumRows(), codes.getNumCols(), i -> codes.getInt(i) == 0 ? "" : names.at(codes.getInt(i) - 1));
    }

    /** In 64-bit words: a version, the rank, the shape, each string's length or −1, and then UTF-16 text. */
    private static Optional<CellGrid> strings(Matrix words) {
        if (words.getLong(1) != 2) {
            return Optional.empty();
        }
        int lengths = 4;
        int count = Math.multiplyExact(words.getInt(2), words.getInt(3));
        List<String> strings = new ArrayList<>();
        int at = 0;
        for (int i = 0; i < count; i++) {
            StringBuilder text = new StringBuilder();
            for (long left = words.getLong(lengths + i); left > 0; left--, at++) {
                text.append((char) (words.getLong(lengths + count + at / 4) >>> (Character.SIZE * (at % 4))));
            }
            strings.add(text.toString());
        }
        return Optional.of(new CellGrid(words.getInt(2), words.getInt(3), strings::get));
    }

    int size() {
        return rows * columns;
    }

    /** Empty past the end, as for a response that was never given. */
    String at(int index) {
        return index < size() ? cells.apply(index) : "";
    }

    String at(int row, int column) {
        return at(column * rows + row);
    }

    CellGrid transposed() {
        return new CellGrid(columns, rows, i -> at(i / columns, i % columns));
    }
}
