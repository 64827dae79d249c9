package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sojourn.analysis.result.Chart;
import org.sojourn.analysis.run.Overrides;

/** Each kind of analysis, from the workbench. */
class AnalysesTest {
    @RegisterExtension
    final Desk desk = new Desk();

    private String parameter(String name) {
        return desk.ask(pane -> Overrides.choose(pane.session().study().getParameters(), name, "parameter")
                .getValue());
    }

    @Test
    void changeALawOptimiseAndApply() {
        desk.openExample("inspection");
        assertEquals(6, desk.<Integer>ask(pane -> ((Chart.Plot)
                        pane.session().evaluator().view().outcome().charts().get(0))
                .series()
                .size()));
        desk.click(desk.on("transition e0 → e2"));
        desk.click(desk.field("shape"));
        desk.enter("0.5");
        desk.awaitDrawn("weibull(0.5, θ)", "0.8987");
        desk.click(desk.row("Best interval"));
        desk.click(desk.button("Apply"));
        assertEquals("373.7522", parameter("tau"));
        desk.awaitDrawn("0.9148");
        desk.keys("ctrl+z");
        assertEquals("1000", parameter("tau"));
    }
}
