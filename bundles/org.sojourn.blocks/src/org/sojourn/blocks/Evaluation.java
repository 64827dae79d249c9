package org.sojourn.blocks;

import java.util.Arrays;
import java.util.List;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;
import org.sojourn.logic.Logic;

/**
 * The values of a circuit's gates. Reliability and unreliability are carried side by side, each as a sum of products,
 * so neither is lost when the other is near 1. It can be updated for other values of the parts, but is not thread-safe.
 *
 * <p>Importance comes from one backward pass through the gates, which is reverse-mode differentiation (Griewank and
 * Walther, 2008).
 */
public final class Evaluation {
    private static final long MAX_TABLE = 30_000_000;

    private final List<Gate> gates;
    private final double[] works;
    private final double[] fails;
    private final int[] copies;
    /** Per decision, the chance of each edge of its diagram. */
    private final double[][] chances;

    private String excess = "";

    public Evaluation(Circuit circuit) {
        gates = circuit.gates();
        works = new double[gates.size()];
        fails = new double[gates.size()];
        copies = new int[gates.size()];
        chances = new double[gates.size()][];
    }

    public Evaluation update(PartValues parts) {
        excess = "";
        for (int g = 0; g < works.length; g++) {
            Gate gate = gates.get(g);
            Node node = gate.node();
            if (gate instanceof Gate.Leaf) {
                set(g, parts.reliability()[node.part()], parts.unreliability()[node.part()]);
            } else if (gate instanceof Gate.Idle) {
                set(g, 1 - node.use(), node.use());
            } else if (gate instanceof Gate.Use use) {
                applyUse(g, node, use.input());
            } else if (gate instanceof Gate.Copies copied) {
                int input = copied.input();
                copies[g] = node.isPart() ? parts.copies()[node.part()] : node.copies();
                if (copies[g] == 1) {
                    set(g, works[input], fails[input]);
                } else {
                    double logFails = works[input] < 0.5 ? Math.log1p(-works[input]) : Math.log(fails[input]);
                    set(g, -Math.expm1(copies[g] * logFails), Math.pow(fails[input], copies[g]));
                }
            } else if (gate instanceof Gate.Vote vote) {
                Count count = new Count(vote);
                double[] below = count.start();
                double reached = 0;
                for (int input : vote.inputs()) {
                    reached += count.include(below, input);
                }
                double notReached = 0;
                for (double chance : below) {
                    notReached += chance;
                }
                set(g, count.ofFailures ? notReached : reached, count.ofFailures ? reached : notReached);
            } else {
                Gate.Decision decision = (Gate.Decision) gate;
                chances[g] = decision.diagram().chances(pick(fails, decision), pick(works, decision));
                set(
                        g,
                        chances[g][Logic.not(decision.diagram().root())],
                        chances[g][decision.diagram().root()]);
            }
        }
        return this;
    }

    public double reliability() {
        return works[works.length - 1];
    }

    public double unreliability() {
        return fails[fails.length - 1];
    }

    public double reliability(int gate) {
        return works[gate];
    }

    public double unreliability(int gate) {
        return fails[gate];
    }

    /** Empty, or else says which gain took a reliability out of [0, 1]. It was then held at the bound. */
    public String excess() {
        return excess;
    }

    /** Writes each of the circuit's parts' Birnbaum importance: the derivative of the reliability by the part's own. */
    public void importance(double[] perPart) {
        effects(perPart);
    }

    /** The same, and returns that derivative for each gate. */
    public double[] effects(double[] perPart) {
        double[] effect = new double[works.length];
        effect[effect.length - 1] = 1;
        for (int g = effect.length - 1; g >= 0; g--) {
            Gate gate = gates.get(g);
            if (gate instanceof Gate.Leaf) {
                perPart[gate.node().part()] = effect[g];
            } else if (gate instanceof Gate.Use use) {
                effect[use.input()] +=
                        gate.node().use() * fails[use.input()] < gate.node().gain() - 1e-15
                                ? 0
                                : effect[g] * gate.node().use();
            } else if (gate instanceof Gate.Copies copied) {
                effect[copied.input()] += copies[g] == 1
                        ? effect[g]
                        : effect[g] * copies[g] * Math.pow(fails[copied.input()], copies[g] - 1);
            } else if (gate instanceof Gate.Vote vote) {
                spread(vote, effect[g], effect);
            } else if (gate instanceof Gate.Decision decision) {
                spread(g, decision, effect);
            }
        }
        return effect;
    }

    private void set(int gate, double reliability, double unreliability) {
        works[gate] = Math.min(1, reliability);
        fails[gate] = Math.min(1, unreliability);
    }

    private void applyUse(int gate, Node node, int input) {
        double unreliability = node.use() * fails[input] - node.gain();
        double reliability = 1 - node.use() + node.use() * works[input] + node.gain();
        if (Math.min(reliability, unreliability) < -1e-15 && excess.isEmpty()) {
            excess = "the gain of " + (node.name().isBlank() ? "a group" : node.name()) + " makes its reliability "
                    + Numbers.rounded(reliability, 9) + ", which is " + (reliability < 0 ? "below 0" : "above 1");
        }
        set(gate, Math.max(0, reliability), Math.max(0, unreliability));
    }

    /** An input matters when exactly one fewer than the threshold is counted among the others. */
    private void spread(Gate.Vote vote, double weight, double[] effect) {
        Count count = new Count(vote);
        int[] inputs = vote.inputs();
        if ((long) inputs.length * count.threshold > MAX_TABLE) {
            throw new SojournException("the k-of-n group " + vote.node().name()
                    + " is too large for importance measures; use copies, or smaller groups");
        }
        double[][] before = new double[inputs.length][];
        double[] running = count.start();
        for (int i = 0; i < inputs.length; i++) {
            before[i] = running.clone();
            count.include(running, inputs[i]);
        }
        double[] after = count.start();
        for (int i = inputs.length - 1; i >= 0; i--) {
            for (int j = 0; j < after.length; j++) {
                effect[inputs[i]] += weight * before[i][j] * after[after.length - 1 - j];
            }
            count.include(after, inputs[i]);
        }
    }

    private void spread(int gate, Gate.Decision decision, double[] effect) {
        double[] derivatives =
                decision.diagram().derivatives(pick(fails, decision), pick(works, decision), chances[gate]);
        for (int i = 0; i < derivatives.length; i++) {
            effect[decision.inputs()[i]] +=
                    effect[gate] * (decision.monotone() ? Math.max(0, derivatives[i]) : derivatives[i]);
        }
    }

    /** The reliability, and the unreliability, of the function at each branch. */
    private static double[] pick(double[] values, Gate.Decision decision) {
        double[] picked = new double[decision.inputs().length];
        Arrays.setAll(picked, i -> values[decision.inputs()[i]]);
        return picked;
    }

    /** Counts a vote's failures or its successes, whichever has the lower threshold. */
    private final class Count {
        private final boolean ofFailures;
        private final int threshold;

        Count(Gate.Vote vote) {
            int fatal = vote.inputs().length - vote.need() + 1;
            ofFailures = fatal <= vote.need();
            threshold = Math.min(fatal, vote.need());
        }

        /** The probabilities of each count below the threshold, among no inputs. */
        double[] start() {
            double[] counts = new double[threshold];
            counts[0] = 1;
            return counts;
        }

        /** Takes in one more input, and returns the probability that it is the one to reach the threshold. */
        double include(double[] counts, int input) {
            double yes = ofFailures ? fails[input] : works[input];
            double no = ofFailures ? works[input] : fails[input];
            double reached = counts[threshold - 1] * yes;
            for (int j = threshold - 1; j >= 0; j--) {
                counts[j] = counts[j] * no + (j > 0 ? counts[j - 1] * yes : 0);
            }
            return reached;
        }
    }
}
