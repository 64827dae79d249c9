import java.math.BigDecimal;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.oristool.models.stpn.MarkingExpr;
import org.oristool.models.stpn.TransientSolution;
import org.oristool.models.stpn.onegen.OneGenTransient;
import org.oristool.models.stpn.steady.RegSteadyState;
import org.oristool.models.stpn.trees.StochasticTransitionFeature;
import org.oristool.petrinet.Marking;
import org.oristool.petrinet.PetriNet;
import org.oristool.petrinet.Place;
import org.oristool.petrinet.Transition;

/** Times Sirio on a queue with fixed service. It is run from its source, and only if the user supplies Sirio. */
public final class SirioTimes {
    private final PetriNet net = new PetriNet();
    private final Marking start = new Marking();
    private final Place free = net.addPlace("free");

    private SirioTimes(int places, String arrivals, String service) {
        Place taken = net.addPlace("taken");
        Transition arrive = net.addTransition("arrive");
        Transition serve = net.addTransition("serve");
        net.addPrecondition(free, arrive);
        net.addPostcondition(arrive, taken);
        net.addPrecondition(taken, serve);
        net.addPostcondition(serve, free);
        arrive.addFeature(
                StochasticTransitionFeature.newExponentialInstance(BigDecimal.ONE, MarkingExpr.from(arrivals, net)));
        serve.addFeature(StochasticTransitionFeature.newDeterministicInstance(service));
        start.setTokens(free, places);
    }

    /** The arguments are places, rate of arrivals and service time; then, for a time, that and the step. */
    public static void main(String[] arguments) {
        SirioTimes queue = new SirioTimes(Integer.parseInt(arguments[0]), arguments[1], arguments[2]);
        DoubleSupplier full = arguments.length == 3 ? queue::longRun : () -> queue.at(arguments[3], arguments[4]);
        double value = full.getAsDouble();
        double[] seconds = DoubleStream.generate(() -> {
                    long before = System.nanoTime();
                    full.getAsDouble();
                    return (System.nanoTime() - before) / 1e9;
                })
                .limit(3)
                .sorted()
                .toArray();
        System.out.println("value " + value + " seconds " + seconds[1]);
    }

    private double longRun() {
        return RegSteadyState.builder().build().compute(net, start).getSteadyState().entrySet().stream()
                .filter(entry -> entry.getKey().getTokens(free) == 0)
                .mapToDouble(entry -> entry.getValue().doubleValue())
                .sum();
    }

    private double at(String time, String step) {
        TransientSolution<?, Marking> solution = OneGenTransient.builder()
                .timeBound(new BigDecimal(time))
                .timeStep(new BigDecimal(step))
                .error(new BigDecimal("1e-9"))
                .build()
                .compute(net, start);
        double[] last = solution.getSolution()[solution.getSamplesNumber() - 1][
                solution.getRegenerations().indexOf(solution.getInitialRegeneration())];
        double sum = 0;
        for (int state = 0; state < last.length; state++) {
            sum += solution.getColumnStates().get(state).getTokens(free) == 0 ? last[state] : 0;
        }
        return sum;
    }
}
