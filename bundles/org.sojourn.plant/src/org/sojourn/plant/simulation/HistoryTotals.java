package org.sojourn.plant.simulation;

import java.util.Arrays;
import org.sojourn.plant.model.Plant;

/**
 * What a history has counted so far: for the system, for each part or common failure, and for each crew and stock. The
 * quantities are those of {@link ObservationLayout}. What happens in a side branch does not count.
 */
final class HistoryTotals {
    private final double[] system;
    private final double[] owners;

    /** The crews, and after them the stocks. */
    private final double[] resources;

    private final Trail trail;

    HistoryTotals(Plant plant, Trail trail) {
        this.trail = trail;
        system = new double[ObservationLayout.TOTALS];
        owners = new double[ObservationLayout.PER_PART * plant.owners()];
        resources = new double
                [ObservationLayout.PER_RESOURCE
                        * (plant.crews().size() + plant.stocks().size())];
    }

    void restart() {
        Arrays.fill(system, 0);
        Arrays.fill(owners, 0);
        Arrays.fill(resources, 0);
    }

    void add(int quantity, double amount) {
        add(system, quantity, amount);
    }

    void count(int quantity) {
        add(quantity, 1);
    }

    void countForOwner(int owner, int quantity) {
        add(owners, ObservationLayout.PER_PART * owner + quantity, 1);
    }

    void addToResource(int resource, int quantity, double amount) {
        add(resources, ObservationLayout.PER_RESOURCE * resource + quantity, amount);
    }

    double ofSystem(int quantity) {
        return system[quantity];
    }

    /** Writes the totals of every owner, crew and stock to their places in a detailed observation. */
    void writeDetails(ObservationLayout layout, double[] observation) {
        System.arraycopy(owners, 0, observation, layout.ofOwner(0, 0), owners.length);
        System.arraycopy(resources, 0, observation, layout.ofCrew(0, 0), resources.length);
    }

    private void add(double[] totals, int index, double amount) {
        if (!trail.isOpen()) {
            totals[index] += amount;
        }
    }
}
