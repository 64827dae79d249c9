package org.sojourn.diagram.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Notation;
import org.sojourn.core.Numbers;
import org.sojourn.core.Texts;
import org.sojourn.core.result.Measure;
import org.sojourn.diagram.Ink;
import org.sojourn.diagram.Lettering;
import org.sojourn.diagram.PartTexts;
import org.sojourn.diagram.Typeface;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.FixedLaw;
import org.sojourn.model.Group;
import org.sojourn.model.Law;
import org.sojourn.model.Part;
import org.sojourn.model.Standby;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.support.Laws;
import org.sojourn.model.support.StoredFigures;

/** What is written on blocks. */
final class BlockTexts {
    private final Lettering lettering;
    private final Shown shown;

    /** What the stored figure of a block is, and what its shading means. */
    enum Shown {
        RELIABILITY("Darker parts are more critical"),
        AVAILABILITY("Darker parts cause more of the down time"),
        /** Where repairs take no time. */
        OUTAGES("Darker parts cause more of the outages"),
        PFD("Darker parts add more to PFDavg");

        final String key;

        Shown(String key) {
            this.key = key;
        }

        static Shown in(BlockStructure structure) {
            if (StoredFigures.has(structure, Measure.RELIABILITY)) {
                return RELIABILITY;
            }
            if (StoredFigures.has(structure, Measure.PEAK_UNAVAILABILITY)) {
                return PFD;
            }
            return StoredFigures.isZero(structure, Measure.MEAN_DOWN_TIME) ? OUTAGES : AVAILABILITY;
        }
    }

    BlockTexts(BlockStructure structure, Lettering lettering) {
        shown = Shown.in(structure);
        this.lettering = lettering;
    }

    List<Lettering.Line> of(Block block, boolean shared) {
        List<Lettering.Line> lines = new ArrayList<>(
                lettering.wrapped(Notation.of(block.getName()).typeset(), Typeface.HEADING, Ink.TEXT, 104, 3));
        Consumer<String> detail = text ->
                lines.add(new Lettering.Line(Texts.shortened(Texts.oneLine(text), 34), Typeface.SMALL, Ink.QUIET));
        lines.addAll(lettering.wrapped(block.getDescription(), Typeface.SMALL, Ink.TEXT, 126, 4));
        if (block instanceof Part part) {
            PartTexts.laws(part, lettering).forEach(detail);
            if (shared) {
                detail.accept("shared");
            }
        } else {
            detail.accept(Texts.count(Structures.parts(block).size(), "part") + " folded");
        }
        Stream.of(usage(block)).filter(text -> !text.isEmpty()).forEach(detail);
        if (block.getProbability() != null) {
            lines.add(new Lettering.Line(figure(block), Typeface.FIGURE, lettering.figureColour(Ink.TEXT)));
        }
        if ((shown == Shown.AVAILABILITY || shown == Shown.OUTAGES) && block.getImportance() != null) {
            double percent = 100 * block.getImportance();
            lines.add(new Lettering.Line(
                    (percent < 0.1 ? "< 0.1" : Numbers.rounded(percent, percent < 99.5 ? 2 : 3))
                            + (shown == Shown.OUTAGES ? "% of outages" : "% of down time"),
                    Typeface.SMALL,
                    lettering.figureColour(Ink.TEXT)));
        }
        lines.addAll(lettering.caption(block.getId()));
        return lines;
    }

    /** The line on a group's frame. */
    String title(Group group) {
        return Stream.of(
                        Texts.shortened(Texts.oneLine(group.getName()), 50),
                        standby(group),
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

    /** A fixed delay is just its length. */
    String delay(Law law) {
        return Laws.meanTime(law)
                .map(mean -> "mean " + label(mean))
                .orElse(label(law instanceof FixedLaw fixed ? fixed.getDelay() : Laws.text(law)));
    }

    private String standby(Group group) {
        return !Structures.standsBy(group)
                ? ""
                : group.getStandby().getLiteral() + " standby"
                        + (group.getStandby() == Standby.WARM
                                        && !group.getDormancy().isBlank()
                                ? " ×" + label(group.getDormancy())
                                : "")
                        + (group.getSwitchFailure().isBlank()
                                ? ""
                                : ", switch fails " + label(group.getSwitchFailure()));
    }

    private String figure(Block block) {
        double rest = block.getProbability() < 1 - 1e-12 ? 1 - block.getProbability() : 0;
        if (shown == Shown.PFD) {
            return "PFD " + (rest == 0 ? "< 10⁻¹²" : Numbers.typeset(rest, 3));
        }
        return (shown == Shown.AVAILABILITY ? "A = " : "") + Numbers.probability(block.getProbability(), rest, 4);
    }
}
