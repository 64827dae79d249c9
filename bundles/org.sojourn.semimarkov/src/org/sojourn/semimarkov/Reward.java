package org.sojourn.semimarkov;

/**
 * Something that accumulates over time.
 *
 * @param rate earned per unit of time in each state
 * @param impulse earned when a transition fires
 */
public record Reward(double[] rate, Impulse impulse) {
    /** What one firing earns. */
    @FunctionalInterface
    public interface Impulse {
        Impulse NONE = (source, exit) -> 0;

        double of(int source, Race.Exit exit);
    }

    /** What one stay in the state is expected to earn in its first t. */
    double earned(int state, Race race, double t) {
        double sum = rate[state] == 0 ? 0 : rate[state] * race.timeSpent(t);
        for (int k = 0; k < race.exits().size(); k++) {
            double amount = impulse.of(state, race.exits().get(k));
            sum += amount == 0 ? 0 : amount * race.kernel(k, t);
        }
        return sum;
    }
}
