package org.sojourn.ui.editor;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.sojourn.analysis.result.Change;
import org.sojourn.analysis.result.Edit;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.run.NewStudies;
import org.sojourn.core.Instances;
import org.sojourn.core.Progress;
import org.sojourn.exchange.picture.Drawings;
import org.sojourn.model.Diagram;
import org.sojourn.model.NamedElement;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.ui.SojournPerspective;
import org.sojourn.ui.Ui;
import org.sojourn.ui.canvas.DiagramCanvas;
import org.sojourn.ui.data.DataWizard;
import org.sojourn.ui.session.Evaluator;
import org.sojourn.ui.session.Session;

/** The Analysis menu: solving, adding studies and applying what they propose. */
public final class AnalysisActions {
    private final Session session;
    private final DiagramCanvas canvas;
    private final Action solve;
    private final Action stop;
    private final Action apply;

    AnalysisActions(EditorPane pane) {
        session = pane.session();
        canvas = pane.canvas();
        solve = KeyCommand.bound("solve", Ui.action("&Solve", "solve", () -> {
            session.evaluator().solveNow();
            Ui.show(SojournPerspective.RESULTS);
        }));
        stop = Ui.action("&Cancel", "stop", () -> session.evaluator().cancel());
        apply = Ui.action("&Apply to the Model", "apply", this::apply);
        session.addListener(event -> updateEnablement());
        updateEnablement();
    }

    /** Writes what the shown result proposes into the model, as one undoable step. */
    public void apply() {
        List<Edit> edits = proposal();
        boolean fitted = Instances.of(Change.class, edits).stream()
                .anyMatch(change -> change.feature() == Literals.ELEMENT__FIT
                        && !change.value().equals(""));
        session.createAll("Apply", () -> {
            List<Diagram> added = Edit.apply(edits, session.study());
            added.forEach(diagram -> Drawings.layOutIfNeeded(diagram, Progress.NONE));
            // A fit brings its uncertainty along, so its limits come onto the card in the same step.
            if (fitted) {
                session.diagram().setShown(NewStudies.uncertaintyOf(session.diagram()));
            }
            return added.isEmpty() ? session.selection() : added;
        });
        if (fitted) {
            session.evaluator().show(session.diagram().getShown());
        }
    }

    public boolean canApply() {
        return !proposal().isEmpty();
    }

    /** The commands that add a study to the current diagram. */
    public void fillNewStudyMenu(IMenuManager menu) {
        NewStudies.offered(session.diagram()).forEach((label, create) -> menu.add(adding(label, create)));
        canvas.editing().analysisCommands().forEach((label, create) -> menu.add(adding(label, create)));
        menu.add(new Separator());
        menu.add(Ui.action("&Field Data…", () -> DataWizard.open(session, "")));
        NewStudies.experiments(session.diagram()).forEach((label, create) -> menu.add(adding(label, create)));
    }

    private Action adding(String label, Supplier<? extends NamedElement> create) {
        return Ui.action(label, () -> {
            session.create("Add study", create);
            session.evaluator().show((NamedElement) session.selection().get(0));
            Ui.show(SojournPerspective.PROPERTIES);
            Ui.show(SojournPerspective.RESULTS);
        });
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

    private List<Edit> proposal() {
        Evaluator.View view = session.evaluator().view();
        Outcome outcome = view.outcome();
        return outcome == null || view.stale() ? List.of() : outcome.proposal();
    }

    private void updateEnablement() {
        stop.setEnabled(session.evaluator().isBusy());
        apply.setEnabled(canApply());
    }
}
