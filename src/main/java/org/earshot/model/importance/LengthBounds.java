package org.earshot.model.importance;

import static org.earshot.sampling.Kernel.TILE;

import java.util.ArrayList;
import java.util.List;

/**
 * A lower bound on ‖μ‖² for each cell: to beat a rival i, cell j needs at least (costⱼ − costᵢ)² / ‖sⱼ − sᵢ‖². Rivals after the
 * first count only in the run of cells that has been asked for.
 */
final class LengthBounds {
    private record Rival(double[] cues, double cost) {}

    /** By cell. A bound only ever rises. */
    final double[] squaredLengths;

    private final double[] costs;
    private final ScaledCells.Distances apart;
    private final List<Rival> rivals = new ArrayList<>();
    private int first;
    private int end;

    LengthBounds(ScaledCells cells, ScaledCells.Distances apart, double[] costs, int cheapest) {
        this.costs = costs;
        this.apart = apart;
        squaredLengths = new double[costs.length];
        raise(new Rival(cells.cues(cheapest), costs[cheapest]), 0, costs.length);
    }

    void addRival(double[] cues, double cost) {
        Rival rival = new Rival(cues, cost);
        rivals.add(rival);
        raise(rival, first, end);
    }

    /** Has all rivals count for this cell from now on, and says whether that may have raised any bound. */
    boolean include(int cell) {
        int from = cell / TILE * TILE;
        int to = Math.min(costs.length, from + TILE);
        if (rivals.isEmpty()) {
            first = from;
            end = to;
            return false;
        }
        if (cell >= first && cell < end) {
            return false;
        }
        for (Rival rival : rivals) {
            raise(rival, Math.min(from, end), cell < first ? first : to);
        }
        first = Math.min(first, from);
        end = Math.max(end, to);
        return true;
    }

    private void raise(Rival rival, int from, int to) {
        apart.measureFrom(rival.cues);
        raise(apart.covering(from, to), rival.cost, from, to);
    }

    private void raise(double[] squaredDistances, double cost, int from, int to) {
        for (int j = from; j < to; j++) {
            double gap = costs[j] - cost;
            if (gap * Math.abs(gap) > squaredLengths[j] * squaredDistances[j]) {
                squaredLengths[j] = gap * gap / squaredDistances[j];
            }
        }
    }
}
