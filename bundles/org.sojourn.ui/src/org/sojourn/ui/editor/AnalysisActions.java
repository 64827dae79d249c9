package org.sojourn.ui.editor;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.sojourn.analysis.result.Change;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.run.NewStudies;
import org.sojourn.model.Analysis;
import org.sojourn.ui.SojournPerspective;
import org.sojourn.ui.Ui;
import org.sojourn.ui.session.Evaluator;
import org.sojourn.ui.session.Session;

/** The Analysis menu: solving, adding studies and applying what they propose. */
public final class AnalysisActions {
    private final Session session;
    private final Action solve;
    private final Action stop;
    private final Action apply;

    AnalysisActions(EditorPane pane) {
        session = pane.session();
        solve = KeyCommand.bound(
                "solve", Ui.action("&Solve", "solve", () -> session.evaluator().solveNow()));
        stop = Ui.action("&Cancel", "stop", () -> session.evaluator().cancel());
        apply = Ui.action("&Apply to the Model", "apply", this::apply);
        session.addListener(event -> updateEnablement());
        updateEnablement();
    }

    /** Writes what the shown result proposes into the model, as one undoable step. */
    public void apply() {
        List<Change> changes = proposal();
        session.edit("Apply", () -> Change.apply(changes, session.study()));
    }

    public boolean canApply() {
        return !proposal().isEmpty();
    }

    /** The commands that add a study to the current diagram. */
    public void fillNewStudyMenu(IMenuManager menu) {
        NewStudies.offered(session.diagram())
                .forEach((label, create) -> menu.add(Ui.action(label, () -> {
                    session.create("Add study", create);
                    session.evaluator().show((Analysis) session.selection().get(0));
                    Ui.show(SojournPerspective.PROPERTIES);
                    Ui.show(SojournPerspective.RESULTS);
                })));
    }

    Action solve() {
        return solve;
    }

    void fillToolBar(IToolBarManager bar) {
        bar.add(new Separator());
        bar.add(solve);
        bar.add(stop);
    }

    void fillMenu(IMenuManager menu) {
        menu.add(solve);
        menu.add(stop);
        menu.add(new Separator());
        fillNewStudyMenu(menu);
        menu.add(new Separator());
        menu.add(apply);
    }

    private List<Change> proposal() {
        Evaluator.View view = session.evaluator().view();
        Outcome outcome = view.outcome();
        return outcome == null || view.stale() ? List.of() : outcome.proposal();
    }

    private void updateEnablement() {
        stop.setEnabled(session.evaluator().isBusy());
        apply.setEnabled(canApply());
    }
}
