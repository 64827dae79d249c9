package org.sojourn.markov.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.Texts;
import org.sojourn.markov.Chain;

/** Reads the .srew and .trew files of PRISM and Storm, as what each state earns per unit of time. */
final class RewardReader {
    private final Tokenizer tokens;
    private final int size;
    private final boolean headed;

    /** @param headed whether the file starts with its counts, as PRISM's do */
    RewardReader(Tokenizer tokens, int size, boolean headed) {
        this.tokens = tokens;
        this.size = size;
        this.headed = headed;
    }

    static long pair(int from, int to) {
        return (long) from << 32 | to;
    }

    double[] onStates() {
        double[] rewards = new double[size];
        readAll(state -> {
            rewards[state] += tokens.number("a reward");
            return 1;
        });
        return rewards;
    }

    /**
     * @param listed the rates as the file lists them, for each {@link #pair} of states that is a loop or has several arcs
     * @return empty, with a warning, if the rewards cannot be matched to the arcs
     */
    Optional<double[]> onTransitions(Chain chain, Map<Long, List<Double>> listed, Consumer<String> warnings) {
        double[] rewards = new double[size];
        Map<Long, List<Double>> given = new TreeMap<>();
        readAll(from -> tokens.eachArc(size, () -> tokens.number("a reward"), (to, reward) -> {
            if (listed.containsKey(pair(from, to))) {
                given.computeIfAbsent(pair(from, to), key -> new ArrayList<>()).add(reward);
            } else if (from != to) {
                double rate = chain.rateBetween(from, to);
                if (rate == 0) {
                    throw tokens.fault("the chain has no transition from " + from + " to " + to);
                }
                rewards[from] += rate * reward;
            }
        }));
        for (Map.Entry<Long, List<Double>> entry : given.entrySet()) {
            int from = (int) (entry.getKey() >> 32);
            List<Double> rates = listed.get(entry.getKey());
            List<Double> values = entry.getValue();
            if (values.size() > 1 && values.size() != rates.size()) {
                warnings.accept("no rewards are read, so there are no costs: " + values.size()
                        + " rewards cannot be matched to the " + Texts.count(rates.size(), "transition") + " from "
                        + from + " to " + entry.getKey().intValue() + "; export them with PRISM's sparse engine");
                return Optional.empty();
            }
            rewards[from] += matched(rates, values, warnings);
        }
        return Optional.of(rewards);
    }

    /**
     * PRISM's explicit engine writes a reward for each action's arc, in their order, but leaves out those that are 0. Its
     * other engines write one mean reward for all the arcs between two states.
     */
    private static double matched(List<Double> rates, List<Double> values, Consumer<String> warnings) {
        if (values.size() == rates.size()) {
            return IntStream.range(0, rates.size())
                    .mapToDouble(i -> rates.get(i) * values.get(i))
                    .sum();
        }

        warnings.accept(
                "where several transitions between two states have one reward, each is taken to earn it; that is wrong if PRISM's explicit engine left out a reward of 0");
        return values.get(0) * rates.stream().mapToDouble(rate -> rate).sum();
    }

    /** @param line reads the rest of a state's line, and returns how many rewards it held */
    private void readAll(IntUnaryOperator line) {
        boolean counted = headed && tokens.nextData();
        if (counted && tokens.count("the number of states") != size) {
            throw tokens.fault("these rewards are for a chain with another number of states");
        }
        long header = tokens.line();
        long promised = counted ? tokens.count("the number of rewards") : 0;
        long read = 0;
        while (tokens.nextData()) {
            read += line.applyAsInt(tokens.state(size));
        }
        if (counted && read != promised) {
            throw tokens.fault(
                    header, "the header promises " + Texts.count(promised, "reward") + ", but the file has " + read);
        }
    }
}
