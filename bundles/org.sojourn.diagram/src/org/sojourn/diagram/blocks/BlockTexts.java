package org.sojourn.diagram.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Notation;
import org.sojourn.core.Numbers;
import org.sojourn.core.Texts;
import org.sojourn.diagram.Ink;
import org.sojourn.diagram.Lettering;
import org.sojourn.diagram.Typeface;
import org.sojourn.model.Block;
import org.sojourn.model.ExponentialLaw;
import org.sojourn.model.Group;
import org.sojourn.model.Part;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.support.Laws;

/** What is written on blocks. */
final class BlockTexts {
    private final Lettering lettering;

    BlockTexts(Lettering lettering) {
        this.lettering = lettering;
    }

    List<Lettering.Line> of(Block block, boolean shared) {
        List<Lettering.Line> lines = new ArrayList<>(
                lettering.wrapped(Notation.of(block.getName()).unicode(), Typeface.HEADING, Ink.TEXT, 104, 3));
        Consumer<String> detail = text ->
                lines.add(new Lettering.Line(Texts.shortened(Texts.oneLine(text), 34), Typeface.SMALL, Ink.QUIET));
        if (block instanceof Part part) {
            if (!part.getReliability().isBlank()) {
                detail.accept("x = " + label(part.getReliability()));
            }
            if (part.getLife() != null) {
                detail.accept(
                        (part.getLife() instanceof ExponentialLaw ? "rate " : "") + label(Laws.text(part.getLife())));
            }
            if (part.getRepair() != null) {
                detail.accept("repair " + label(Laws.text(part.getRepair())));
            }
            if (part.getBehaviour() != null) {
                detail.accept("graph " + part.getBehaviour().getName());
            }
            if (shared) {
                detail.accept("shared");
            }
        } else {
            detail.accept("⊞ " + Texts.count(Structures.parts(block).size(), "part"));
        }
        Stream.of(usage(block)).filter(text -> !text.isEmpty()).forEach(detail);
        if (block.getProbability() != null) {
            lines.add(new Lettering.Line(figure(block), Typeface.FIGURE, lettering.figureColour(Ink.TEXT)));
        }
        lines.addAll(lettering.caption(block.getId()));
        return lines;
    }

    /** The line on a group's frame. */
    String title(Group group) {
        return Stream.of(
                        Texts.shortened(Texts.oneLine(group.getName()), 50),
                        usage(group),
                        group.getProbability() == null || lettering.stale() ? "" : figure(group))
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining("  ·  "));
    }

    String label(String expression) {
        return lettering.lawLabel().apply(expression);
    }

    static boolean hasCopies(Block block) {
        return !block.getCopies().isBlank() && !block.getCopies().strip().equals("1");
    }

    private String usage(Block block) {
        return Stream.of(
                        block.getUse().isBlank() || block.getUse().strip().equals("1")
                                ? ""
                                : "ω = " + label(block.getUse()),
                        block.getGain().isBlank() ? "" : "θ = " + label(block.getGain()),
                        hasCopies(block) ? "×" + label(block.getCopies()) : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String figure(Block block) {
        return Numbers.probability(
                block.getProbability(), block.getProbability() < 1 - 1e-12 ? 1 - block.getProbability() : 0, 4);
    }
}
