package org.sojourn.plant.statespace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.blocks.Expansion;
import org.sojourn.blocks.Node;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.method.Budget;
import org.sojourn.core.method.Method;
import org.sojourn.core.result.Measure;
import org.sojourn.core.result.Result;
import org.sojourn.logic.CompiledFormula;
import org.sojourn.logic.Logic;
import org.sojourn.logic.Wiring;
import org.sojourn.plant.model.SeriesBlocks;

/**
 * The long run of a structure with one crew and hot spares, without its states. If the crew shares its effort, or its repairs are
 * exponential with one mean, a state is as likely as if its causes were independent, times a factor for the number of jobs; and only
 * the means of the laws matter (Baskett, Chandy, Muntz and Palacios, 1975). So it is enough to know the chance of being down with each
 * such number, which is a polynomial.
 */
public final class ProductForm {
    private static final double SECONDS = 10;

    /** In steps over a block's causes; each cause needs its block once with it and once without. */
    private static final double WORK = 4e6;

    private static final int FIRST_DEGREE = 32;

    /** More jobs than the degree may have this share of the down time. */
    private static final double LEFT_OUT = 1e-16;

    private static final double SMALLEST = 1e-280;

    private final SeriesBlocks blocks;
    private final List<Load> loads;
    private final int repairers;
    private final List<CompiledFormula> formulas;
    private final List<CountedChances> chances = new ArrayList<>();
    private final List<CountedChances> ofBlocks = new ArrayList<>();

    /** Per block, what each of its counts weighs while another block is down, and while none is. */
    private final List<CountedChances> others = new ArrayList<>();

    private final List<Role> roles = new ArrayList<>();
    private int degree;

    /** Per number of jobs. They make the chances of all the states add up to 1. */
    private double[] weights = {};

    private CountedChances whole = CountedChances.NOTHING;

    /** A cause, by the mean of its life and of its repair, and whether that is a job for the crew. */
    public record Load(double life, double repair, boolean needsCrew) {}

    /**
     * What a cause does in the long run.
     *
     * @param failures its own, per unit of time
     * @param outages of the system that it brings about, per unit of time
     * @param critical the share of the time in which it is present, and its repair alone would restore the system
     * @param downWithout the unavailability if it never failed
     */
    public record Role(double failures, double outages, double critical, double downWithout) {}

    /** The long run. */
    public record Settled(double up, double down, double frequency) implements ChainSolver {
        @Override
        public Result figure(Measure measure) {
            return Result.exact(
                    switch (measure) {
                        case AVAILABILITY -> up;
                        case UNAVAILABILITY -> down;
                        case FAILURE_FREQUENCY -> frequency;
                        case MTBF -> up / frequency;
                        case MEAN_DOWN_TIME -> down / frequency;
                        default -> throw new BeyondReach("the product form holds only for the long run");
                    });
        }

        @Override
        public int states() {
            throw new BeyondReach("the product form has no states");
        }
    }

    /** @throws BeyondReach if the structure is too intricate, or its probabilities too small */
    public ProductForm(SeriesBlocks blocks, List<Load> loads, int repairers, Budget budget) {
        this.blocks = blocks;
        this.loads = loads;
        this.repairers = repairers;
        if (blocks.all().stream()
                        .mapToDouble(block -> Math.pow(block.causes().length, 2))
                        .sum()
                > budget.allowing(WORK)) {
            throw new BeyondReach("too many parts are redundant with each other");
        }
        Map<Node, CompiledFormula> compiled = new HashMap<>();
        formulas = blocks.all().stream()
                .map(block -> compiled.computeIfAbsent(block.logic(), logic -> {
                    Logic formula = new Logic();
                    return CompiledFormula.of(
                            formula, failure(logic, formula), budget.allowing(SECONDS), budget.progress());
                }))
                .toList();
        int jobs = (int) loads.stream().filter(Load::needsCrew).count();
        degree = Math.min(jobs, FIRST_DEGREE);
        while (!multiply() && degree < jobs) {
            budget.progress().report(0);
            degree = Math.min(jobs, 2 * degree);
        }
        weighOthers();
        for (int cause = 0; cause < loads.size(); cause++) {
            budget.progress().report(cause / (double) loads.size());
            roles.add(findRole(cause));
        }
    }

    static Optional<String> obstacle(CrewLoad load) {
        return Method.when(!load.repairsAll(), "not every part is repaired");
    }

    /** @param load in which every unit is repaired */
    public static Settled of(Expansion expansion, CrewLoad load, Budget budget) {
        List<Load> loads = IntStream.range(0, load.failure().length)
                .mapToObj(unit -> new Load(1 / load.failure()[unit], 1 / load.repair()[unit], true))
                .toList();
        return new ProductForm(SeriesBlocks.of(expansion.root(), loads.size()), loads, load.crews(), budget).settled();
    }

    public Settled settled() {
        return new Settled(
                CountedChances.weigh(whole.up(), weights, 0),
                CountedChances.weigh(whole.down(), weights, 0),
                roles.stream().mapToDouble(Role::outages).sum());
    }

    public Role role(int cause) {
        return roles.get(cause);
    }

    /** The share of the time in which the system is down, and the repair of these causes alone would restore it. */
    public double critical(int[] causes) {
        Map<Integer, CountedChances> changed = new HashMap<>();
        Arrays.stream(causes)
                .map(blocks::blockOf)
                .distinct()
                .forEach(block -> changed.put(
                        block,
                        ofBlock(
                                block,
                                cause -> Arrays.binarySearch(causes, cause) >= 0
                                        ? chances.get(cause).asUp()
                                        : chances.get(cause))));
        if (changed.size() == 1) {
            int block = blocks.blockOf(causes[0]);
            return Math.max(
                    0,
                    difference(
                            ofBlocks.get(block),
                            changed.get(block),
                            others.get(block).up(),
                            0));
        }
        CountedChances restored = CountedChances.NOTHING;
        for (int block = 0; block < ofBlocks.size(); block++) {
            restored = restored.inSeries(changed.getOrDefault(block, ofBlocks.get(block)), degree);
        }
        return Math.max(0, difference(whole, restored, weights, 0));
    }

    private static int failure(Node node, Logic formula) {
        if (node.isPart()) {
            return formula.variable(node.part());
        }
        int[] members = node.children().stream()
                .mapToInt(child -> failure(child, formula))
                .toArray();
        List<Wiring.Wire> wires = node.wires();
        return wires == null
                ? formula.atLeast(members.length - node.need() + 1, members)
                : formula.blocked(wires, members);
    }

    /** Multiplies out the blocks, and returns whether the degree is high enough. */
    private boolean multiply() {
        double tilt = tilt();
        chances.clear();
        for (Load load : loads) {
            double odds = (load.needsCrew ? tilt : 1) * load.repair / load.life;
            double down = odds / (1 + odds);
            chances.add(new CountedChances(
                    load.needsCrew ? new double[] {0, down} : new double[] {down}, new double[] {1 / (1 + odds)}));
        }
        ofBlocks.clear();
        whole = CountedChances.NOTHING;
        for (int block = 0; block < formulas.size(); block++) {
            ofBlocks.add(ofBlock(block, chances::get));
            whole = whole.inSeries(ofBlocks.get(block), degree);
        }
        double[] all = whole.all();
        double[] factors = new double[all.length];
        for (int jobs = 1; jobs < all.length; jobs++) {
            factors[jobs] = factors[jobs - 1] + Math.log(Math.max(1, jobs / (double) repairers) / tilt);
        }
        double[] logs = IntStream.range(0, all.length)
                .mapToDouble(jobs -> factors[jobs] + Math.log(all[jobs]))
                .toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        double scale = largest
                + Math.log(
                        Arrays.stream(logs).map(log -> Math.exp(log - largest)).sum());
        weights = IntStream.range(0, all.length)
                .mapToDouble(jobs -> all[jobs] < SMALLEST ? 0 : Math.exp(factors[jobs] - scale))
                .toArray();
        boolean isLost = !Double.isFinite(scale)
                || IntStream.range(0, all.length).anyMatch(jobs -> all[jobs] < SMALLEST && logs[jobs] > scale - 80);
        if (isLost && degree == loads.stream().filter(Load::needsCrew).count()) {
            throw new BeyondReach("the probabilities in the product form are too small for a double");
        }
        return !isLost
                && Math.exp(logs[logs.length - 1] - scale) < LEFT_OUT * CountedChances.weigh(whole.down(), weights, 0);
    }

    /** The independent causes are made as likely to be present as they really are, or those states would underflow. */
    private double tilt() {
        double tilt = 1;
        for (int round = 0; round < 200; round++) {
            double jobs = 0;
            for (Load load : loads) {
                jobs += load.needsCrew ? tilt * load.repair / (tilt * load.repair + load.life) : 0;
            }
            double next = Math.max(
                    Math.max(1, jobs / repairers),
                    degree > 2 * FIRST_DEGREE && jobs > 0 ? tilt * Math.min(2, degree / 3.0 / jobs) : 1);
            if (Math.abs(next - tilt) < 1e-3 * tilt) {
                break;
            }
            tilt = next;
        }
        return tilt;
    }

    private CountedChances ofBlock(int block, IntFunction<CountedChances> ofCause) {
        return CountedChances.of(
                formulas.get(block),
                Arrays.stream(blocks.all().get(block).causes())
                        .mapToObj(ofCause)
                        .toList(),
                degree);
    }

    /** One pass back through the blocks sums over those after each, and one forward over those before it. */
    private void weighOthers() {
        Deque<CountedChances> later =
                new ArrayDeque<>(List.of(new CountedChances(new double[weights.length], weights)));
        for (int block = ofBlocks.size() - 1; block > 0; block--) {
            later.push(summedOver(ofBlocks.get(block), later.element(), weights.length));
        }
        CountedChances earlier = CountedChances.NOTHING;
        for (CountedChances own : ofBlocks) {
            others.add(summedOver(earlier, later.pop(), own.all().length));
            earlier = earlier.inSeries(own, degree);
        }
    }

    private static CountedChances summedOver(CountedChances factor, CountedChances seen, int length) {
        return new CountedChances(
                CountedChances.plus(
                        CountedChances.summedOver(factor.down(), seen.all(), length),
                        CountedChances.summedOver(factor.up(), seen.down(), length)),
                CountedChances.summedOver(factor.up(), seen.up(), length));
    }

    private Role findRole(int cause) {
        int block = blocks.blockOf(cause);
        CountedChances failed = ofBlock(
                block, each -> each == cause ? new CountedChances(new double[] {1}, new double[1]) : chances.get(each));
        CountedChances working = ofBlock(block, each -> each == cause ? CountedChances.NOTHING : chances.get(each));
        CountedChances rest = others.get(block);
        Load load = loads.get(cause);
        int job = load.needsCrew ? 1 : 0;
        double rate = chances.get(cause).up()[0] / load.life;
        double ifWorking = CountedChances.weigh(working.all(), rest.all(), 0);
        return new Role(
                rate * ifWorking,
                rate * Math.max(0, difference(failed, working, rest.up(), 0)),
                chances.get(cause).down()[job] * Math.max(0, difference(failed, working, rest.up(), job)),
                (CountedChances.weigh(working.down(), rest.up(), 0)
                                + CountedChances.weigh(working.all(), rest.down(), 0))
                        / ifWorking);
    }

    /** By how much one is more often down than another with the same jobs, from whichever side keeps more digits. */
    private static double difference(CountedChances worse, CountedChances better, double[] weights, int shift) {
        double down = CountedChances.weigh(worse.down(), weights, shift);
        double up = CountedChances.weigh(better.up(), weights, shift);
        return down < up
                ? down - CountedChances.weigh(better.down(), weights, shift)
                : up - CountedChances.weigh(worse.up(), weights, shift);
    }
}
