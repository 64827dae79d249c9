package org.sojourn.plant.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.sojourn.blocks.Node;
import org.sojourn.core.Vectors;
import org.sojourn.logic.Wiring;
import org.sojourn.markov.statespace.TransitionSystem;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.SeriesBlocks;

/**
 * The likely states of a plant with constant rates, whose crews take jobs by priority and then in order of arrival. A state is just
 * the list of its jobs, so it stays small however many parts there are. Like members of a group are one <i>kind</i>, and are not told
 * apart. A failure that could do little harm is not followed: it leads back to the start, with {@linkplain QueueBounds bounds} on what
 * is left out.
 */
final class QueueTransitions implements TransitionSystem<QueueTransitions.Move> {
    private static final int WORDS = 3;
    private static final int PER_WORD = 4;
    private static final int MOST_JOBS = WORDS * PER_WORD;

    final List<Kind> kinds = new ArrayList<>();
    private final Plant plant;
    private final SeriesBlocks blocks;
    private final QueueBounds bounds;

    /** Per cause, its kind and its place among that kind's. */
    private final int[] kindOf;

    private final int[] rankOf;

    /** The bounds on the down time and on the outages, summed over blocks in which nothing is present. */
    private final double[] soundDownTime;

    private final double[] soundOutages;

    /** Of the state in hand: the jobs of each kind, and in each block. */
    private final int[] counts;

    private final int[] inBlocks;

    /** A failure is followed if the down time that it may bring, per unit of time, is above this. */
    double leastHarm;

    /** As far as it is known. Time that is left out weighs so much. */
    double unavailability;

    /** @param crew −1 for none */
    record Kind(int[] causes, int block, double rate, double repair, int crew, double priority) {}

    /** A transition. The one that stands for all the failures that are left out has their bounds, each times its rate. */
    record Move(double rate, double time, double downTime, double outages) {}

    /** @param apart causes for which this differs are never one kind */
    QueueTransitions(Plant plant, IntFunction<Object> apart) {
        this.plant = plant;
        blocks = SeriesBlocks.of(plant);
        kindOf = new int[plant.causes().size()];
        rankOf = new int[kindOf.length];
        for (SeriesBlocks.Block block : blocks.all()) {
            addKinds(block, apart);
        }
        bounds = new QueueBounds(
                blocks,
                Arrays.stream(kindOf).mapToDouble(kind -> kinds.get(kind).rate).toArray(),
                Arrays.stream(kindOf)
                        .mapToDouble(kind -> kinds.get(kind).repair)
                        .toArray());
        counts = new int[kinds.size()];
        inBlocks = new int[blocks.all().size()];
        soundDownTime = new double[bounds.terms];
        soundOutages = new double[bounds.terms];
        for (int block = 0; block < inBlocks.length; block++) {
            Vectors.addScaled(soundDownTime, 1, bounds.downTime(block, 0));
            Vectors.addScaled(soundOutages, bounds.rate(block), bounds.downTime(block, 1));
        }
    }

    @Override
    public int words() {
        return WORDS;
    }

    @Override
    public void starts(Starts starts) {
        starts.add(new long[WORDS], 1);
    }

    @Override
    public void successors(long[] state, double odds, Successors<Move> successors) {
        int[] jobs = jobs(state);
        for (int place = 0; place < jobs.length; place++) {
            if (isServed(jobs, place)) {
                successors.add(pack(without(jobs, place)), new Move(1 / kinds.get(jobs[place]).repair, 0, 0, 0), odds);
            }
        }
        count(jobs, 1);
        if (plant.agesWhileDown() || !isDown(jobs)) {
            addFailures(jobs, odds, successors);
        }
        count(jobs, -1);
    }

    /** Their kinds. Those of each crew stand together, the ones in hand first and the others as they will be taken. */
    static int[] jobs(long[] state) {
        int[] jobs = new int[MOST_JOBS];
        int count = 0;
        for (;
                count < MOST_JOBS && (char) (state[count / PER_WORD] >>> Character.SIZE * (count % PER_WORD)) > 0;
                count++) {
            jobs[count] = (char) (state[count / PER_WORD] >>> Character.SIZE * (count % PER_WORD)) - 1;
        }
        return Arrays.copyOf(jobs, count);
    }

    static int[] without(int[] jobs, int place) {
        int[] rest = Arrays.copyOf(jobs, jobs.length - 1);
        System.arraycopy(jobs, place + 1, rest, place, rest.length - place);
        return rest;
    }

    /** Whether the job at one place has a repairer for whom that at another waits. */
    boolean hinders(int[] jobs, int place, int other) {
        return isServed(jobs, place)
                && !isServed(jobs, other)
                && kinds.get(jobs[place]).crew == kinds.get(jobs[other]).crew;
    }

    /** Whether the system is down with these jobs. */
    boolean isDownWith(int[] jobs) {
        count(jobs, 1);
        boolean down = isDown(jobs);
        count(jobs, -1);
        return down;
    }

    /** In a state in which the system works, tells of the rate at which each kind fails it. */
    void findOutages(int[] jobs, double weight, double[] perKind) {
        count(jobs, 1);
        for (int kind = 0; kind < counts.length; kind++) {
            Kind own = kinds.get(kind);
            if (counts[kind] < own.causes.length && bounds.mayBeDown(own.block, inBlocks[own.block] + 1)) {
                double rate = (own.causes.length - counts[kind]++) * own.rate;
                perKind[kind] += isDown(own.block) ? weight * rate : 0;
                counts[kind]--;
            }
        }
        count(jobs, -1);
    }

    /** How many causes of a kind can strike in a state. */
    int working(int[] jobs, int kind, boolean isDown) {
        int working = kinds.get(kind).causes.length;
        for (int job : jobs) {
            working -= job == kind ? 1 : 0;
        }
        return isDown && !plant.agesWhileDown() ? 0 : working;
    }

    /** A touched block's bound is added to the sum for sound ones, and its own share of that sum is not taken off. */
    private void addFailures(int[] jobs, double odds, Successors<Move> successors) {
        double[] sums = new double[bounds.terms];
        sums[0] = 1;
        double[] downTime = soundDownTime.clone();
        double[] outages = soundOutages.clone();
        for (int kind : jobs) {
            Kind job = kinds.get(kind);
            int present = inBlocks[job.block];
            QueueBounds.addJob(sums, job.repair, sums);
            Vectors.addScaled(downTime, 1.0 / present, bounds.downTime(job.block, present));
            Vectors.addScaled(outages, bounds.rate(job.block) / present, bounds.downTime(job.block, present + 1));
        }
        double[] leftOut = new double[4];
        double[] next = new double[sums.length];
        for (int kind = 0; kind < counts.length; kind++) {
            Kind own = kinds.get(kind);
            double rate = (own.causes.length - counts[kind]) * own.rate;
            int present = inBlocks[own.block] + 1;
            QueueBounds.addJob(sums, own.repair, next);
            double time = Vectors.dot(bounds.time, next);
            double down = Math.min(
                    time, Vectors.dot(downTime, next) + Vectors.dot(bounds.downTime(own.block, present), next));
            if (jobs.length < MOST_JOBS && odds * rate * (down + unavailability * time) > leastHarm) {
                int[] after = with(jobs, kind);
                successors.add(pack(after), new Move(rate, 0, 0, 0), odds * rate * kinds.get(after[0]).repair);
            } else {
                leftOut[0] += rate;
                leftOut[1] += rate * time;
                leftOut[2] += rate * down;
                leftOut[3] += rate
                        * (Vectors.dot(outages, next)
                                + bounds.rate(own.block) * Vectors.dot(bounds.downTime(own.block, present + 1), next));
            }
        }
        if (leftOut[0] > 0) {
            successors.add(new long[WORDS], new Move(leftOut[0], leftOut[1], leftOut[2], leftOut[3]));
        }
    }

    /** A new job passes only those of its crew that wait, and are less urgent. */
    private int[] with(int[] jobs, int kind) {
        Kind job = kinds.get(kind);
        int[] after = Arrays.copyOf(jobs, jobs.length + 1);
        int place = jobs.length;
        for (; place > 0; place--) {
            Kind ahead = kinds.get(jobs[place - 1]);
            if (ahead.crew < job.crew
                    || ahead.crew == job.crew && (ahead.priority <= job.priority || isServed(jobs, place - 1))) {
                break;
            }
            after[place] = jobs[place - 1];
        }
        after[place] = kind;
        return after;
    }

    private boolean isServed(int[] jobs, int place) {
        int crew = kinds.get(jobs[place]).crew;
        int ahead = crew < 0 ? -1 : place - plant.crews().get(crew).size();
        return ahead < 0 || kinds.get(jobs[ahead]).crew != crew;
    }

    /** The order of the jobs in hand does not matter, so they are sorted. */
    private long[] pack(int[] jobs) {
        for (int place = 1; place < jobs.length; place++) {
            for (int at = place;
                    at > 0
                            && jobs[at - 1] > jobs[at]
                            && isServed(jobs, at)
                            && kinds.get(jobs[at - 1]).crew == kinds.get(jobs[at]).crew;
                    at--) {
                int moved = jobs[at];
                jobs[at] = jobs[at - 1];
                jobs[at - 1] = moved;
            }
        }
        long[] state = new long[WORDS];
        for (int place = 0; place < jobs.length; place++) {
            state[place / PER_WORD] |= jobs[place] + 1L << Character.SIZE * (place % PER_WORD);
        }
        return state;
    }

    private void count(int[] jobs, int sign) {
        for (int kind : jobs) {
            counts[kind] += sign;
            inBlocks[kinds.get(kind).block] += sign;
        }
    }

    private boolean isDown(int[] jobs) {
        for (int kind : jobs) {
            int block = kinds.get(kind).block;
            if (bounds.mayBeDown(block, inBlocks[block]) && isDown(block)) {
                return true;
            }
        }
        return false;
    }

    private boolean isDown(int block) {
        SeriesBlocks.Block own = blocks.all().get(block);
        return !works(own.logic(), own.causes());
    }

    /** The first so many causes of each kind stand for its jobs. */
    private boolean works(Node node, int[] causes) {
        if (node.isPart()) {
            return rankOf[causes[node.part()]] >= counts[kindOf[causes[node.part()]]];
        }
        List<Wiring.Wire> wires = node.wires();
        if (wires != null) {
            return Wiring.reached(wires, child -> works(node.children().get(child), causes))
                    .contains(Wiring.TERMINAL);
        }
        int working = 0;
        for (Node child : node.children()) {
            working += works(child, causes) ? 1 : 0;
        }
        return working >= node.need();
    }

    /** Causes are of one kind if they behave alike, and each has its one place in the same vote. */
    private void addKinds(SeriesBlocks.Block block, IntFunction<Object> apart) {
        int[] places = new int[block.causes().length];
        int[] votes = new int[places.length];
        List<Node> nodes = block.logic().all();
        for (int number = 0; number < nodes.size(); number++) {
            for (Node child : nodes.get(number).children()) {
                if (child.isPart()) {
                    places[child.part()] += nodes.get(number).wires() == null ? 1 : 2;
                    votes[child.part()] = number;
                }
            }
        }
        Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
        for (int place = 0; place < places.length; place++) {
            int cause = block.causes()[place];
            alike.computeIfAbsent(
                            List.of(
                                    places[place] == 1 ? votes[place] : ~place,
                                    plant.behaviour(cause),
                                    apart.apply(cause)),
                            unused -> new ArrayList<>())
                    .add(cause);
        }
        for (List<Integer> causes : alike.values()) {
            for (int rank = 0; rank < causes.size(); rank++) {
                kindOf[causes.get(rank)] = kinds.size();
                rankOf[causes.get(rank)] = rank;
            }
            FailureBehaviour behaviour = plant.behaviour(causes.get(0));
            kinds.add(new Kind(
                    causes.stream().mapToInt(cause -> cause).toArray(),
                    blocks.blockOf(causes.get(0)),
                    behaviour.amount(0),
                    behaviour.repairs().get(0).mean(),
                    plant.crewOf(behaviour),
                    behaviour.support().priority()));
        }
    }
}
