package org.sojourn.model.edit;

import org.sojourn.core.Instances;
import org.sojourn.model.DataStudy;
import org.sojourn.model.Study;
import org.sojourn.model.support.Ids;

/** Changes a model's unit of time. */
public final class TimeUnitChange {
    private TimeUnitChange() {}

    /** Dated field data that were stored without their unit are in the old one, and stay so. */
    public static void apply(Study model, String unit) {
        Instances.of(DataStudy.class, Ids.elements(model)).stream()
                .filter(study -> study.getUnit().isEmpty() && !study.getStart().isEmpty())
                .forEach(study -> study.setUnit(model.getTimeUnit()));
        model.setTimeUnit(unit);
    }
}
