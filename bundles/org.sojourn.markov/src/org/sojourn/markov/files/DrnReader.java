package org.sojourn.markov.files;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;
import org.sojourn.core.Texts;
import org.sojourn.markov.Chain;

/** Reads Storm's single-file format. Of several reward models, the first is taken. */
final class DrnReader {

    private static final Pattern LABEL = Pattern.compile("\"[^\"]*\"|\\S+");

    private static final Pattern NAME = Pattern.compile("//\\[(.+)]");

    private DrnReader() {}

    static ChainFile read(Path file, Progress progress) {
        try (Words words = new Words(file)) {
            int size = header(words);
            Chain.Builder chain = new Chain.Builder(size);
            Map<String, BitSet> labels = new LinkedHashMap<>();
            String[] names = IntStream.range(0, size > ChainFile.MOST_NAMED ? 0 : size)
                    .mapToObj(String::valueOf)
                    .toArray(String[]::new);
            double[] reward = new double[size];
            double[] jumpReward = new double[size];
            Set<String> warnings = new HashSet<>();
            double unlisted = 0;
            double exitRate = 0;
            BitSet listed = new BitSet();
            double actionReward = 0;
            int state = -1;
            for (long arcs = 0; words.nextLine(); ) {
                if (words.isComment()) {
                    Matcher name = NAME.matcher(words.rest());
                    if (state >= 0 && names.length > 0 && name.matches()) {
                        names[state] = name.group(1).replace('\t', ' ');
                    }
                } else if (words.peek() == 's' && words.word().equals("state")) {
                    requireComplete(unlisted, exitRate, words);
                    state = words.state(size);
                    listed.set(state);
                    exitRate = words.skip('!') ? words.rate() : Double.NaN;
                    unlisted = exitRate;
                    reward[state] = firstReward(words, warnings);
                    for (Matcher label = LABEL.matcher(words.rest()); label.find(); ) {
                        labels.computeIfAbsent(label.group().replace("\"", ""), unused -> new BitSet())
                                .set(state);
                    }
                } else if (state >= 0 && words.peek() == 'a' && words.word().equals("action")) {
                    words.word();
                    actionReward = firstReward(words, warnings);
                } else {
                    int to = state < 0 ? -1 : words.state(size);
                    if (to < 0 || !words.skip(':')) {
                        throw words.expected(to < 0 ? "'state'" : "':'");
                    }
                    double rate = words.rate();
                    chain.add(state, to, rate);
                    unlisted -= rate;
                    jumpReward[state] += rate * actionReward;
                    if (++arcs % (1 << 18) == 0) {
                        ChainFile.requireRoom(size, arcs, words);
                        progress.report(state / (double) size);
                    }
                }
            }
            if (listed.cardinality() != size) {
                throw words.fault(
                        "the file ends after " + listed.cardinality() + " of its " + Texts.count(size, "state"));
            }
            requireComplete(unlisted, exitRate, words);
            return new ChainFile(chain.build(), labels, List.of(names), reward, jumpReward, List.copyOf(warnings));
        }
    }

    /** Catches a lost line, and a file that lists probabilities where rates belong. Storm rounds to six digits. */
    private static void requireComplete(double unlisted, double exitRate, Words words) {
        if (Math.abs(unlisted) > 1e-4 * exitRate) {
            throw words.fault(
                    "the rates of the state that ends here add up to " + Numbers.rounded(exitRate - unlisted, 6)
                            + ", not to its exit rate " + Numbers.rounded(exitRate, 6));
        }
    }

    /** Reads up to "@model" and returns the number of states. */
    private static int header(Words words) {
        long size = 0;
        while (words.nextData() && !words.rest().equals("@model")) {
            String line = words.rest();
            if (line.startsWith("@type") && !line.matches("(?i)@type:\\s*ctmc")) {
                throw words.fault("only continuous-time chains can be read, and this has " + Texts.shortened(line, 40));
            }
            if (line.equals("@nr_states") && words.nextData()) {
                size = words.count("the number of states");
                ChainFile.requireRoom(size, 0, words);
            }
        }
        if (size == 0) {
            throw words.fault("expected @nr_states, and a number above zero, before @model");
        }
        return (int) size;
    }

    private static double firstReward(Words words, Set<String> warnings) {
        if (!words.skip('[')) {
            return 0;
        }
        double first = words.number("a reward");
        while (words.skip(',')) {
            warnings.add("only the first of the reward models is read");
            words.number("a reward");
        }
        if (!words.skip(']')) {
            throw words.expected("']'");
        }
        return first;
    }
}
