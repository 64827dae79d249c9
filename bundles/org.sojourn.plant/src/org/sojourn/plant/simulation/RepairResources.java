package org.sojourn.plant.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.core.simulation.Randomness;
import org.sojourn.plant.model.Cause;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.RepairDiscipline;

/** Crews and stocks. A job first gets its spares, strictly in order of asking, and then a repairer by its crew's discipline. */
final class RepairResources {
    private final OutstandingOrders orders;
    private final HistoryTotals totals;

    /** The crews, and after them the stocks. */
    private final Resource[] resources;

    private final TimeLaw[] leadTimes;
    private final int[] crewOf;
    /** Per cause, the place of its priority among those of its crew. */
    private final int[] levelOf;

    private final int[][] stocksOf;
    private final int[] sparesMissing;

    /**
     * A job queues with tickets: its cause's number for the crew, and from this number on one for each spare. Per ticket,
     * {@link #behind} has the next in its queue.
     */
    private final int[] firstTicket;

    private final int[] behind;
    private final int[] causeOfTicket;

    /** Per crew, whether it begins every job at once, and divides its effort among them. */
    private final boolean[] divides;

    private final Trail trail;
    private final Steering steering;

    private final int crews;
    private final IntConsumer begin;
    private final IntConsumer divide;

    /** Something of which there are only so many, with a queue for each priority. */
    private static final class Resource implements Trail.Restorable {
        /** Among the crews and stocks. */
        final int number;

        final int size;
        /** Per priority, the first and the last ticket in its queue. */
        final int[] heads;

        final int[] tails;
        /** Jobs that have been begun, or spares on order. */
        int taken;

        int waiting;
        /** Its waiting and its use are booked up to this time. */
        double since;

        Resource(int number, int size, int levels) {
            this.number = number;
            this.size = size;
            heads = new int[levels];
            tails = new int[levels];
        }

        @Override
        public void restore(int oldTaken, double oldWaiting) {
            taken = oldTaken;
            waiting = (int) oldWaiting;
        }
    }

    /**
     * @param begin told of each job that has all it needs
     * @param divide told of each crew that has to divide its effort anew
     */
    RepairResources(
            Plant plant, HistoryTotals totals, Trail trail, Steering steering, IntConsumer begin, IntConsumer divide) {
        this.trail = trail;
        this.steering = steering;
        this.divide = divide;
        this.totals = totals;
        orders = new OutstandingOrders(trail);
        this.begin = begin;
        List<FailureBehaviour> behaviours =
                plant.causes().stream().map(Cause::behaviour).toList();
        double[] priorities = behaviours.stream()
                .mapToDouble(behaviour -> behaviour.support().priority())
                .distinct()
                .sorted()
                .toArray();
        crews = plant.crews().size();
        resources = new Resource[crews + plant.stocks().size()];
        for (int i = 0; i < resources.length; i++) {
            resources[i] = i < crews
                    ? new Resource(i, plant.crews().get(i).size(), priorities.length)
                    : new Resource(i, plant.stocks().get(i - crews).level(), 1);
        }
        leadTimes = plant.stocks().stream().map(Plant.Stock::leadTime).toArray(TimeLaw[]::new);
        crewOf = behaviours.stream().mapToInt(plant::crewOf).toArray();
        levelOf = behaviours.stream()
                .mapToInt(behaviour ->
                        Arrays.binarySearch(priorities, behaviour.support().priority()))
                .toArray();
        stocksOf = behaviours.stream()
                .map(behaviour -> behaviour.support().stocks().stream()
                        .mapToInt(stock -> stock)
                        .toArray())
                .toArray(int[][]::new);
        sparesMissing = new int[behaviours.size()];
        firstTicket = new int[behaviours.size()];
        Arrays.setAll(
                firstTicket,
                cause -> cause == 0 ? firstTicket.length : firstTicket[cause - 1] + stocksOf[cause - 1].length);
        causeOfTicket = IntStream.concat(
                        IntStream.range(0, stocksOf.length),
                        IntStream.range(0, stocksOf.length)
                                .flatMap(cause -> Arrays.stream(stocksOf[cause]).map(stock -> cause)))
                .toArray();
        behind = new int[causeOfTicket.length];
        divides = new boolean[crews];
        for (int crew = 0; crew < crews; crew++) {
            divides[crew] = plant.crews().get(crew).discipline() != RepairDiscipline.FIRST_COME_FIRST_SERVED;
        }
    }

    void restart() {
        orders.clear();
        Arrays.fill(sparesMissing, 0);
        for (Resource resource : resources) {
            Arrays.fill(resource.heads, -1);
            resource.taken = 0;
            resource.waiting = 0;
            resource.since = 0;
        }
    }

    /** −1 for none. */
    int crewOf(int cause) {
        return crewOf[cause];
    }

    /** The more urgent of two jobs has the lower level. */
    int levelOf(int cause) {
        return levelOf[cause];
    }

    int[] stocksOf(int cause) {
        return stocksOf[cause];
    }

    boolean lacksSpares(int cause) {
        return sparesMissing[cause] > 0;
    }

    /** How many jobs a crew has begun, planned ones among them. */
    int jobsOf(int crew) {
        return resources[crew].taken;
    }

    /** The arrivals that a stock waits for, the earliest first. */
    double[] ordersOf(int stock) {
        return orders.of(stock);
    }

    /** Orders all the job's spares, and queues at once for each that is not there. */
    void request(int cause, double now, Randomness random) {
        int missing = 0;
        for (int i = 0; i < stocksOf[cause].length; i++) {
            int number = stocksOf[cause][i];
            double arrival = now + leadTimes[number].sample(random);
            orders.add(number, arrival);
            steering.ordered(number, arrival);
            Resource stock = resources[crews + number];
            totals.addToResource(stock.number, ObservationLayout.DEMANDS, 1);
            book(stock, now);
            if (++stock.taken > stock.size) {
                enqueue(stock, 0, firstTicket[cause] + i);
                missing++;
            }
        }
        if (missing > 0) {
            trail.set(sparesMissing, cause, missing);
        } else {
            callCrew(cause, now);
        }
    }

    void deliver(double now) {
        Resource stock = resources[crews + orders.remove()];
        steering.delivered(stock.number - crews);
        book(stock, now);
        stock.taken--;
        if (stock.waiting > 0) {
            int cause = dequeue(stock);
            trail.set(sparesMissing, cause, sparesMissing[cause] - 1);
            if (sparesMissing[cause] == 0) {
                callCrew(cause, now);
            }
        }
    }

    void release(int crew, double now) {
        Resource team = resources[crew];
        book(team, now);
        if (team.waiting > 0) {
            begin.accept(dequeue(team));
        } else {
            team.taken--;
        }
        if (divides[crew]) {
            divide.accept(crew);
        }
    }

    double nextDelivery() {
        return orders.earliest();
    }

    /** Takes a repairer for planned work, which never queues; false if none is free. */
    boolean borrow(int crew, double now) {
        Resource team = resources[crew];
        if (team.taken >= team.size) {
            return false;
        }
        book(team, now);
        team.taken++;
        totals.addToResource(team.number, ObservationLayout.DEMANDS, 1);
        return true;
    }

    /** Books the waiting and the use of every crew and stock up to now. */
    void bookUntil(double now) {
        for (Resource resource : resources) {
            book(resource, now);
        }
    }

    /** Must come before each change of its counts. The jobs beyond a crew's size count as waiting. */
    private void book(Resource resource, double now) {
        if (trail.isOpen()) {
            trail.keep(resource, resource.taken, resource.waiting);
            return;
        }
        int beyond = resource.number < crews ? Math.max(0, resource.taken - resource.size) : 0;
        double span = now - resource.since;
        totals.addToResource(resource.number, ObservationLayout.WAITING, (resource.waiting + beyond) * span);
        totals.addToResource(resource.number, ObservationLayout.IN_USE, (resource.taken - beyond) * span);
        resource.since = now;
    }

    private void callCrew(int cause, double now) {
        int crew = crewOf[cause];
        if (crew < 0 || borrow(crew, now)) {
            begin.accept(cause);
            return;
        }
        Resource team = resources[crew];
        book(team, now);
        totals.addToResource(crew, ObservationLayout.DEMANDS, 1);
        if (divides[crew]) {
            totals.addToResource(crew, ObservationLayout.DELAYS, 1);
            team.taken++;
            begin.accept(cause);
            divide.accept(crew);
        } else {
            enqueue(team, levelOf[cause], cause);
        }
    }

    private void enqueue(Resource resource, int level, int ticket) {
        trail.set(behind, ticket, -1);
        if (resource.heads[level] < 0) {
            trail.set(resource.heads, level, ticket);
        } else {
            trail.set(behind, resource.tails[level], ticket);
        }
        trail.set(resource.tails, level, ticket);
        resource.waiting++;
        totals.addToResource(resource.number, ObservationLayout.DELAYS, 1);
    }

    /** Returns the cause that was first. */
    private int dequeue(Resource resource) {
        int level = 0;
        while (resource.heads[level] < 0) {
            level++;
        }
        int ticket = resource.heads[level];
        trail.set(resource.heads, level, behind[ticket]);
        resource.waiting--;
        return causeOfTicket[ticket];
    }
}
