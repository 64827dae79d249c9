package org.sojourn.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.BeyondReach;

/**
 * A reduced ordered binary decision diagram. A node's number is greater than those of its two successors.
 *
 * <p>After Bryant (1986). Equal subfunctions are stored once, and the two branches of a node exclude each other, so the
 * probability of a function is one pass of weighted sums over its nodes.
 */
public final class DecisionDiagram {
    public static final int FAILED = 0;
    public static final int WORKING = 1;

    private static final int MAX_ENTRIES = 2_000_000;
    private static final int MAX_VARIABLES = 2000;

    /** @param high where to go if the variable works */
    public record Branch(int variable, int high, int low) {}

    private final List<Branch> branches =
            new ArrayList<>(List.of(new Branch(Integer.MAX_VALUE, 0, 0), new Branch(Integer.MAX_VALUE, 1, 1)));
    private final Map<Branch, Integer> unique = new HashMap<>();
    private final Map<Branch, Integer> computed = new HashMap<>();

    int variable(int index) {
        if (index >= MAX_VARIABLES) {
            throw new BeyondReach(
                    "more than " + MAX_VARIABLES + " blocks depend on each other through shared parts or a network");
        }
        return node(index, WORKING, FAILED);
    }

    int and(int a, int b) {
        return choose(a, b, FAILED);
    }

    int or(int a, int b) {
        return choose(a, WORKING, b);
    }

    /** True where at least so many of the functions are. */
    int atLeast(int need, int[] functions) {
        int[] rest = new int[need + 1];
        rest[0] = WORKING;
        for (int i = functions.length - 1; i >= 0; i--) {
            for (int k = Math.min(need, functions.length - i); k >= Math.max(1, need - i); k--) {
                rest[k] = choose(functions[i], rest[k - 1], rest[k]);
            }
        }
        return rest[need];
    }

    /** The branches that a function uses, renumbered so that it is the last. */
    List<Branch> extract(int root) {
        BitSet used = new BitSet();
        used.set(0, 2);
        used.set(root);
        for (int i = root; i > WORKING; i = used.previousSetBit(i - 1)) {
            used.set(branches.get(i).high);
            used.set(branches.get(i).low);
        }
        int[] kept = used.stream().toArray();
        List<Branch> result = new ArrayList<>(Arrays.stream(kept)
                .mapToObj(branches::get)
                .map(branch -> new Branch(
                        branch.variable, Arrays.binarySearch(kept, branch.high), Arrays.binarySearch(kept, branch.low)))
                .toList());
        if (root <= WORKING) {
            result.add(new Branch(0, root, root));
        }
        return result;
    }

    /** If-then-else. */
    private int choose(int condition, int then, int otherwise) {
        if (condition <= WORKING || then == otherwise) {
            return condition == FAILED ? otherwise : then;
        }
        if (then == WORKING && otherwise == FAILED) {
            return condition;
        }
        Branch key = new Branch(condition, then, otherwise);
        Integer known = computed.get(key);
        if (known != null) {
            return known;
        }
        if (computed.size() > MAX_ENTRIES) {
            throw new BeyondReach(
                    "the shared parts and networks are too entangled: their decision diagram needs more than "
                            + MAX_ENTRIES + " entries");
        }
        int top = Math.min(
                branches.get(condition).variable,
                Math.min(branches.get(then).variable, branches.get(otherwise).variable));
        int result = node(
                top,
                choose(given(condition, top, true), given(then, top, true), given(otherwise, top, true)),
                choose(given(condition, top, false), given(then, top, false), given(otherwise, top, false)));
        computed.put(key, result);
        return result;
    }

    private int given(int function, int variable, boolean works) {
        Branch branch = branches.get(function);
        if (branch.variable != variable) {
            return function;
        }
        return works ? branch.high : branch.low;
    }

    private int node(int variable, int high, int low) {
        return high == low
                ? high
                : unique.computeIfAbsent(new Branch(variable, high, low), branch -> {
                    branches.add(branch);
                    return branches.size() - 1;
                });
    }
}
