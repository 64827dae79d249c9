package org.sojourn.plant.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.Lazy;
import org.sojourn.core.method.Budget;
import org.sojourn.core.method.Method;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Result;
import org.sojourn.plant.events.ChanceResults;
import org.sojourn.plant.model.Cause;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.RepairDiscipline;
import org.sojourn.plant.model.SeriesBlocks;
import org.sojourn.plant.statespace.ProductForm;
import org.sojourn.plant.statespace.QueueChain;

/** A plant with crews in its long run, from the product form or from the chain of its likeliest states. */
final class SettledAvailability implements AvailabilitySolver {
    private final Plant plant;
    private final Performance performance;

    /** Per cause: how often it strikes, and its share of the outages. */
    private final IntFunction<Result> failures;

    private final IntFunction<Result> outageShares;
    private final Lazy<DownTimeShares> downTimeShares;

    private SettledAvailability(
            Plant plant,
            Performance performance,
            IntFunction<Result> failures,
            IntFunction<Result> outageShares,
            Supplier<DownTimeShares> downTimeShares) {
        this.plant = plant;
        this.performance = performance;
        this.failures = failures;
        this.outageShares = outageShares;
        this.downTimeShares = new Lazy<>(downTimeShares);
    }

    /** Whether its parts depend on each other through crews that keep them waiting, and all else about them is plain. */
    static boolean onlyQueues(Plant plant) {
        return !plant.hasPhases()
                && !plant.hasStandby()
                && plant.causes().stream().anyMatch(cause -> plant.crewOf(cause.behaviour()) >= 0)
                && plant.causes().stream()
                        .map(Cause::behaviour)
                        .allMatch(behaviour -> !behaviour.lives().isEmpty()
                                && !behaviour.repairs().isEmpty()
                                && Double.isFinite(behaviour.repairs().get(0).mean())
                                && !behaviour.testing().hidden()
                                && behaviour.support().stocks().isEmpty()
                                && (plant.crewOf(behaviour) < 0
                                        || plant.crews()
                                                        .get(plant.crewOf(behaviour))
                                                        .callOut()
                                                        .mean()
                                                == 0));
    }

    static Optional<String> productFormObstacle(Plant plant) {
        List<FailureBehaviour> jobs = jobs(plant).toList();
        boolean shares = plant.crews().get(plant.crewOf(jobs.get(0))).discipline() == RepairDiscipline.SHARED_EFFORT;
        double mean = jobs.get(0).repairs().get(0).mean();
        return Method.when(jobs.stream().map(plant::crewOf).distinct().count() > 1, "there are several crews")
                .or(() -> Method.when(!plant.agesWhileDown(), "parts do not age while the system is down"))
                .or(() -> Method.when(
                        plant.causes().stream()
                                .map(Cause::behaviour)
                                .anyMatch(each -> each.hasFixedCycle() || each.minimal() && !each.hasConstantRate()),
                        "not every part begins anew at random"))
                .or(() -> Method.when(
                        !shares
                                && !jobs.stream()
                                        .map(job -> job.repairs().get(0))
                                        .allMatch(law ->
                                                law.isMemoryless() && Math.abs(law.mean() - mean) <= 1e-12 * mean),
                        "the repairs are not exponential with one mean"))
                .or(() -> Method.when(
                        !shares
                                && jobs.stream()
                                                .map(job -> job.support().priority())
                                                .distinct()
                                                .count()
                                        > 1,
                        "the jobs have priorities"));
    }

    static SettledAvailability byProductForm(Plant plant, Supplier<PartSubsets> subsets, Budget budget) {
        ProductForm form = new ProductForm(
                SeriesBlocks.of(plant),
                plant.causes().stream()
                        .map(Cause::behaviour)
                        .map(each -> new ProductForm.Load(
                                each.lives().get(0).mean(),
                                each.repairs().get(0).mean(),
                                plant.crewOf(each) >= 0))
                        .toList(),
                plant.crews()
                        .get(plant.crewOf(jobs(plant).findFirst().orElseThrow()))
                        .size(),
                budget);
        ProductForm.Settled settled = form.settled();
        return new SettledAvailability(
                plant,
                new Performance(
                        Result.exact(settled.up()), Result.exact(settled.down()), Result.exact(settled.frequency())),
                cause -> Result.exact(form.role(cause).failures()),
                cause -> Result.exact(form.role(cause).outages() / settled.frequency()),
                () -> new DownTimeShares(
                        DownTimeShares.perCopy(
                                plant,
                                byOwner(
                                        plant,
                                        cause -> Result.exact(form.role(cause).critical() / settled.down()))),
                        Arrays.stream(subsets.get().causes(plant))
                                .map(set -> Result.exact(form.critical(set) / settled.down()))
                                .toList(),
                        DownTimeShares.perCopy(
                                plant,
                                byOwner(
                                        plant,
                                        cause -> Result.exact(
                                                Math.max(0, 1 - form.role(cause).downWithout() / settled.down())))),
                        true));
    }

    static SettledAvailability byBounds(Plant plant, PartSubsets subsets, double precision, Budget budget) {
        int[][] setsOf = subsets.ofCauses(plant);
        QueueChain chain = new QueueChain(plant, cause -> Arrays.toString(setsOf[cause]), precision, budget);
        List<int[]> kinds = chain.kinds();
        int[] kindOf = new int[plant.causes().size()];
        IntStream.range(0, kinds.size())
                .forEach(kind -> Arrays.stream(kinds.get(kind)).forEach(cause -> kindOf[cause] = kind));
        List<Result> outages = chain.outageShares();
        return new SettledAvailability(
                plant,
                new Performance(chain.unavailability().complement(), chain.unavailability(), chain.frequency()),
                cause -> chain.failures(kindOf[cause]).over(kinds.get(kindOf[cause]).length),
                cause -> outages.get(kindOf[cause]).over(kinds.get(kindOf[cause]).length),
                () -> {
                    List<Result> critical = chain.criticalShares(false);
                    List<Result> gains = chain.criticalShares(true);
                    return new DownTimeShares(
                            DownTimeShares.perCopy(plant, byOwner(plant, cause -> critical.get(kindOf[cause]))),
                            chain.criticalShares(kind -> setsOf[kinds.get(kind)[0]], subsets.size()),
                            DownTimeShares.perCopy(plant, byOwner(plant, cause -> gains.get(kindOf[cause]))),
                            false);
                });
    }

    @Override
    public Performance over(Horizon horizon) {
        requireLongRun(horizon);
        return performance;
    }

    @Override
    public ChanceResults at(double time) {
        throw onlyLongRun();
    }

    @Override
    public Result peak(Horizon horizon) {
        return over(horizon).down();
    }

    @Override
    public Result costRate() {
        Result rate = Result.exact(plant.overhead());
        for (int cause = 0; cause < plant.causes().size(); cause++) {
            double cost = plant.costOf(plant.behaviour(cause));
            rate = cost == 0 ? rate : rate.plus(cost, failures.apply(cause));
        }
        return rate;
    }

    @Override
    public List<Result> shares(Horizon horizon) {
        requireLongRun(horizon);
        return byOwner(plant, outageShares);
    }

    @Override
    public DownTimeShares downTimeShares(Horizon horizon) {
        requireLongRun(horizon);
        return downTimeShares.get();
    }

    @Override
    public Curve curve(double horizon) {
        throw onlyLongRun();
    }

    private static Stream<FailureBehaviour> jobs(Plant plant) {
        return plant.causes().stream().map(Cause::behaviour).filter(behaviour -> plant.crewOf(behaviour) >= 0);
    }

    private static List<Result> byOwner(Plant plant, IntFunction<Result> ofCause) {
        List<Result> sums = new ArrayList<>(Collections.nCopies(plant.owners(), Result.exact(0)));
        for (int cause = 0; cause < plant.causes().size(); cause++) {
            int owner = plant.causes().get(cause).owner();
            sums.set(owner, sums.get(owner).plus(1, ofCause.apply(cause)));
        }
        return sums;
    }

    private static void requireLongRun(Horizon horizon) {
        if (horizon.isTimed()) {
            throw onlyLongRun();
        }
    }

    private static BeyondReach onlyLongRun() {
        return new BeyondReach("so many parts with a crew are solved exactly only for the long run");
    }
}
