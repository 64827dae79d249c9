package org.sojourn.markov.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.Progress;
import org.sojourn.core.Texts;
import org.sojourn.markov.Chain;

/** Reads a .tra file of PRISM or Storm, and the labels, names and rewards beside it. */
final class TraReader {
    private static final Pattern LABEL = Pattern.compile("([0-9]{1,9})=\"([^\"]*)\"");
    private static final Pattern OTHER_MODEL =
            Pattern.compile("(?i)(?:#.*\\()?(dtmc|mdp|pomdp|ma|lts|idtmc|imdp|smg)\\)?");

    private final Path file;

    private final Map<Integer, Double> loops = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private int size;
    /** Storm's files have no counts at their head. */
    private boolean storm;

    private TraReader(Path file) {
        this.file = file;
    }

    static ChainFile read(Path file, Progress progress) {
        TraReader reader = new TraReader(file);
        Chain chain = reader.transitions(progress);
        Stream.of("2.srew", "2.trew")
                .flatMap(ending -> ChainFile.companion(file, ending).stream())
                .forEach(other ->
                        reader.warnings.add("only the first rewards are read, and not " + other.getFileName()));
        Map<String, BitSet> labels = reader.beside(Map.of(), reader::labels, ".lab");
        return new ChainFile(
                chain,
                labels,
                chain.size() > ChainFile.MOST_NAMED ? List.of() : reader.beside(List.of(), reader::names, ".sta"),
                reader.beside(new double[chain.size()], words -> reader.rewards(words, null), ".srew", "1.srew"),
                reader.beside(new double[chain.size()], words -> reader.rewards(words, chain), ".trew", "1.trew"),
                reader.warnings);
    }

    private <T> T beside(T absent, Function<Words, T> reader, String... endings) {
        return Arrays.stream(endings)
                .flatMap(ending -> ChainFile.companion(file, ending).stream())
                .findFirst()
                .map(found -> {
                    try (Words words = new Words(found)) {
                        return reader.apply(words);
                    }
                })
                .orElse(absent);
    }

    private Chain transitions(Progress progress) {
        try (Words words = new Words(file)) {
            boolean marked = false;
            do {
                if (!words.nextLine()) {
                    throw words.fault(0, "the file has no transitions");
                }
                Matcher other = OTHER_MODEL.matcher(words.rest());
                if (other.matches()) {
                    throw words.fault("only continuous-time chains can be read, and this is marked " + other.group(1));
                }
                marked |= words.rest().toLowerCase(Locale.ROOT).contains("ctmc");
            } while (words.isComment());
            storm = words.rest().equalsIgnoreCase("ctmc");
            long header = words.line();
            long states = storm ? Integer.MAX_VALUE - 1 : words.count("the number of states, or 'ctmc',");
            long arcs = storm ? 16 : words.count("the number of transitions");
            if (!storm && (words.hasMore() || states == 0)) {
                throw words.fault(
                        "the first line must give the numbers of states and of transitions, and nothing else");
            }
            size = storm ? 1 : (int) Math.min(states, Integer.MAX_VALUE);
            ChainFile.requireRoom(storm ? 1 : states, arcs, words);
            Chain.Builder chain = new Chain.Builder(size, (int) arcs);
            long read = 0;
            double total = 0;
            while (words.nextData()) {
                int from = words.state(states);
                boolean row = words.colonFollows();

                for (boolean more = words.hasMore(); more; more = row && words.hasMore()) {
                    int to = row ? 0 : words.state(states);
                    double rate = words.rate();
                    if (row) {
                        to = rowTarget(words, states);
                    }
                    if (++read % (1 << 18) == 0 || Math.max(from, to) >= size) {
                        size = Math.max(size, Math.max(from, to) + 1);
                        ChainFile.requireRoom(size, read, words);
                        progress.report(storm ? 0 : Math.min(1, read / (double) arcs));
                    }
                    chain.growTo(size).add(from, to, rate);
                    total += rate;
                    if (from == to && size <= ChainFile.MOST_NAMED) {
                        loops.merge(from, rate, Double::sum);
                    }
                    if (!row && words.hasMore() && "0123456789.-".indexOf(words.peek()) >= 0) {
                        throw words.expected("the name of an action, or nothing more,");
                    }
                }
            }
            if (!storm && read != arcs) {
                throw words.fault(
                        header,
                        "the header promises " + Texts.count(arcs, "transition") + ", but the file has " + read);
            }
            Chain built = chain.build();
            if (!marked && Math.abs(total / size - 1) < 1e-9 && built.maxExitRate() < 1 + 1e-9) {
                warnings.add(
                        "every state's numbers add up to 1, as in a discrete-time chain, but they are read as rates");
            }
            return built;
        }
    }

    /** The rest of "rate:to", which may end in ":action". */
    private static int rowTarget(Words words, long states) {
        if (!words.skip(':')) {
            throw words.expected("':'");
        }
        int to = words.state(states);
        if (words.skip(':')) {
            words.word();
        }
        return to;
    }

    private Map<String, BitSet> labels(Words words) {
        Map<String, BitSet> labels = new LinkedHashMap<>();
        Map<String, BitSet> byWord = new HashMap<>();
        boolean declaring = false;
        while (words.nextLine()) {
            if (words.peek() == '#') {
                declaring = words.rest().equals("#DECLARATION");
            } else if (declaring) {
                Arrays.stream(words.rest().split("\\s+"))
                        .forEach(name -> byWord.put(name, labels.computeIfAbsent(name, unused -> new BitSet())));
            } else if (labels.isEmpty()) {
                LABEL.matcher(words.rest())
                        .results()
                        .forEach(label -> byWord.put(
                                label.group(1), labels.computeIfAbsent(label.group(2), unused -> new BitSet())));
                if (labels.isEmpty()) {
                    throw words.expected("the labels, as in 0=\"init\",");
                }
            } else {
                int state = words.state(size);
                for (words.skip(':'); words.hasMore(); ) {
                    String word = words.word();
                    if (!byWord.containsKey(word)) {
                        throw words.fault("the label '" + Texts.shortened(word, 40) + "' is not declared");
                    }
                    byWord.get(word).set(state);
                }
            }
        }
        return labels;
    }

    /** A state is named by its variables' values, unless a comment of Sojourn's gives its name. */
    private List<String> names(Words words) {
        String[] names = IntStream.range(0, size).mapToObj(String::valueOf).toArray(String[]::new);
        BitSet named = new BitSet();
        while (words.nextLine()) {
            boolean ours = words.rest().startsWith("# name ")
                    && words.skip('#')
                    && !words.word().isEmpty();
            if (ours || !words.isComment() && words.peek() != '(') {
                int state = words.state(size);
                words.skip(':');
                names[state] = named.get(state) ? names[state] : words.rest();
                named.set(state, named.get(state) || ours);
            }
        }
        return List.of(names);
    }

    /** @param chain null for rewards on states; for rewards on transitions, the chain whose rates they multiply */
    private double[] rewards(Words words, @Nullable Chain chain) {
        double[] rewards = new double[size];
        boolean headed = !storm && words.nextData();
        if (headed && words.count("the number of states") != size) {
            throw words.fault("these rewards are for a chain with another number of states");
        }
        long header = words.line();
        long promised = headed ? words.count("the number of rewards") : 0;
        long read = 0;
        for (; words.nextData(); read++) {
            int from = words.state(size);
            int to = chain == null ? from : words.state(size);
            double reward = words.number("a reward");
            if (chain == null || from == to) {
                if (chain != null && size > ChainFile.MOST_NAMED) {
                    throw words.fault("a reward on a self-loop is read only in a chain of up to " + ChainFile.MOST_NAMED
                            + " states");
                }
                rewards[from] += chain == null ? reward : reward * loops.getOrDefault(from, 0.0);
            } else {
                double[] found = {0};
                chain.forEachExit(from, (source, target, rate) -> found[0] += target == to ? rate : 0);
                if (found[0] == 0) {
                    throw words.fault("the chain has no transition from " + from + " to " + to);
                }
                rewards[from] += found[0] * reward;
            }
        }
        if (headed && read != promised) {
            throw words.fault(
                    header, "the header promises " + Texts.count(promised, "reward") + ", but the file has " + read);
        }
        return rewards;
    }
}
