package org.sojourn.ui.tests;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The workbench has no flags, so it asks how an Open-PSA histogram is meant. */
class HistogramQuestionTest {
    private static final String TREE =
            """
            <opsa-mef><define-fault-tree name="T"><define-gate name="top"><or><event name="a"/><event name="b"/></or></define-gate>
            <define-basic-event name="b"><float value="0.5"/></define-basic-event>
            <define-basic-event name="a"><histogram><float value="0"/>
            <bin><float value="0.25"/><float value="0.02"/></bin><bin><float value="1"/><float value="0.06"/></bin>
            </histogram></define-basic-event></define-fault-tree></opsa-mef>""";

    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private void open() {
        workbench.open(workbench.write("bins.xml", TREE.getBytes(StandardCharsets.UTF_8)));
        workbench.awaitDialog("How is this histogram meant?");
    }

    @Test
    void theBinsHoldValuesUnlessTheUserSaysWeights() {
        open();
        workbench.user.keys("Return");
        workbench.awaitDrawn("0.525");
        open();
        workbench.user.keys("Down", "Return");
        workbench.awaitDrawn("0.75");
    }
}
