package org.sojourn.plant.solving;

import java.util.List;
import org.sojourn.plant.model.Cause;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;

/** What a repair may have to wait for. What that costs is found by solving the plant again with it always at hand. */
public enum Waiting {
    /** The queue, and the call-out. */
    CREWS,
    SPARES;

    boolean occursIn(Plant plant) {
        return plant.simplified().causes().stream()
                .map(Cause::behaviour)
                .anyMatch(behaviour -> this == CREWS
                        ? plant.crewOf(behaviour) >= 0
                        : !behaviour.support().stocks().isEmpty());
    }

    PlantModel removedFrom(PlantModel model) {
        Plant plant = model.plant().changing(behaviour -> {
            FailureBehaviour.Support needs = behaviour.support();
            return behaviour.repairedBy(
                    behaviour.repairs(),
                    behaviour.testing(),
                    new FailureBehaviour.Support(
                            this == CREWS ? -1 : needs.crew(),
                            needs.priority(),
                            this == SPARES ? List.of() : needs.stocks(),
                            needs.cost(),
                            needs.testCost()));
        });
        return new PlantModel(plant, model.sources(), model.owners());
    }
}
