package org.sojourn.diagram.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.Progress;
import org.sojourn.diagram.Item;
import org.sojourn.diagram.Vec;

/** Counts the places where two arcs of a drawing cross. */
final class Crossings {
    private static final double CELL = 64;

    private record Piece(Item arc, Vec from, Vec to) {
        double side(Vec point) {
            return point.minus(from).dot(to.minus(from).left());
        }

        Optional<Vec> crossing(Piece other) {
            double before = other.side(from);
            double after = other.side(to);
            return arc != other.arc && before > 0 != after > 0 && side(other.from) > 0 != side(other.to) > 0
                    ? Optional.of(from.towards(to, before / (before - after)))
                    : Optional.empty();
        }
    }

    private record Cell(int column, int row) {
        static Cell of(Vec point) {
            return new Cell((int) Math.floor(point.x() / CELL), (int) Math.floor(point.y() / CELL));
        }
    }

    private Crossings() {}

    static long in(List<Item> items, Progress progress) {
        Map<Cell, List<Piece>> cells = new HashMap<>();
        long count = 0;
        for (Item arc : items) {
            progress.report(0);
            for (int i = 1; i < arc.route().size(); i++) {
                Piece piece = new Piece(arc, arc.route().get(i - 1), arc.route().get(i));
                Cell one = Cell.of(piece.from);
                Cell other = Cell.of(piece.to);
                for (int column = Math.min(one.column, other.column);
                        column <= Math.max(one.column, other.column);
                        column++) {
                    for (int row = Math.min(one.row, other.row); row <= Math.max(one.row, other.row); row++) {
                        Cell cell = new Cell(column, row);
                        List<Piece> pieces = cells.computeIfAbsent(cell, unused -> new ArrayList<>());
                        // Two pieces may share several cells, and only the one with the crossing counts it.
                        count += pieces.stream()
                                .filter(met -> piece.crossing(met)
                                        .map(Cell::of)
                                        .filter(cell::equals)
                                        .isPresent())
                                .count();
                        pieces.add(piece);
                    }
                }
            }
        }
        return count;
    }
}
