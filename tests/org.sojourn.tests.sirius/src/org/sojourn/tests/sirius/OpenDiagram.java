package org.sojourn.tests.sirius;

import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.sirius.business.api.dialect.command.CreateRepresentationCommand;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DDiagramElementContainer;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.sirius.diagram.EdgeTarget;
import org.eclipse.sirius.diagram.description.tool.ContainerCreationDescription;
import org.eclipse.sirius.diagram.description.tool.ContainerDropDescription;
import org.eclipse.sirius.diagram.description.tool.DirectEditLabel;
import org.eclipse.sirius.diagram.description.tool.EdgeCreationDescription;
import org.eclipse.sirius.diagram.description.tool.ReconnectEdgeDescription;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.sirius.diagram.tools.api.command.DiagramCommandFactoryService;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.diagram.ui.part.ValidateAction;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.description.IdentifiedElement;
import org.eclipse.sirius.viewpoint.description.RepresentationDescription;
import org.eclipse.sirius.viewpoint.description.tool.OperationAction;
import org.eclipse.swt.widgets.Display;
import org.sojourn.model.Diagram;
import org.sojourn.model.StateGraph;

/** A diagram in Sirius's editor, worked by the viewpoint's tools, which go by their names. */
final class OpenDiagram {
    final DSemanticDiagram view;
    private final Session session;
    private final IDiagramWorkbenchPart editor;
    private final IDiagramCommandFactory commands;

    OpenDiagram(Session session, Diagram diagram) {
        this.session = session;
        commands = DiagramCommandFactoryService.getInstance()
                .getNewProvider()
                .getCommandFactory(session.getTransactionalEditingDomain());
        CreateRepresentationCommand creation = new CreateRepresentationCommand(
                session,
                (RepresentationDescription) specified(diagram instanceof StateGraph ? "graph" : "blocks"),
                diagram,
                diagram.getName(),
                new NullProgressMonitor());
        run(creation);
        view = (DSemanticDiagram) creation.getCreatedRepresentation();
        editor = (IDiagramWorkbenchPart) DialectUIManager.INSTANCE.openEditor(session, view, new NullProgressMonitor());
        settle();
    }

    static void settle() {
        while (Display.getCurrent().readAndDispatch()) {
            Thread.onSpinWait();
        }
    }

    Stream<DDiagramElement> all(String mapping) {
        return view.getDiagramElements().stream()
                .filter(shape ->
                        shape.isVisible() && shape.getMapping().getName().equals(mapping));
    }

    List<String> labels(String mapping) {
        return all(mapping).map(DDiagramElement::getName).toList();
    }

    DDiagramElement find(String mapping, String start) {
        return all(mapping)
                .filter(shape -> shape.getName().startsWith(start))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no " + start + " among " + labels(mapping)));
    }

    DDiagramElement showing(String mapping, EObject element) {
        return all(mapping)
                .filter(shape -> shape.getTarget() == element)
                .findFirst()
                .orElseThrow();
    }

    void create(String tool, DSemanticDecorator on) {
        ContainerCreationDescription description = (ContainerCreationDescription) specified(tool);
        run(
                on == view
                        ? commands.buildCreateContainerCommandFromTool(view, description)
                        : commands.buildCreateContainerCommandFromTool((DDiagramElementContainer) on, description));
    }

    void connect(String tool, DDiagramElement source, DDiagramElement target) {
        run(commands.buildCreateEdgeCommandFromTool(
                (EdgeTarget) source, (EdgeTarget) target, (EdgeCreationDescription) specified(tool)));
    }

    void reconnect(String tool, DDiagramElement edge, DDiagramElement from, DDiagramElement to) {
        run(commands.buildReconnectEdgeCommandFromTool(
                (ReconnectEdgeDescription) specified(tool), (DEdge) edge, (EdgeTarget) from, (EdgeTarget) to));
    }

    void drop(DDiagramElement block, DDiagramElement group) {
        run(commands.buildDropInContainerCommandFromTool(
                (DDiagramElementContainer) group, block, (ContainerDropDescription) specified("move")));
    }

    void type(DDiagramElement shape, String text) {
        run(commands.buildDirectEditLabelFromTool(shape, (DirectEditLabel) specified("type"), text));
    }

    void choose(String action, DSemanticDecorator on) {
        run(commands.buildOperationActionFromTool((OperationAction) specified(action), List.of(on)));
    }

    void delete(DDiagramElement shape) {
        run(commands.buildDeleteDiagramElement(shape));
    }

    void toggleFigures() {
        run(new ChangeLayerActivationCommand(
                session.getTransactionalEditingDomain(),
                view,
                view.getDescription().getAdditionalLayers().get(0),
                new NullProgressMonitor()));
    }

    void undo() {
        session.getTransactionalEditingDomain().getCommandStack().undo();
        settle();
    }

    /** The markers that Validate Diagram leaves. */
    List<String> problems() throws CoreException {
        ValidateAction.runValidation(editor.getDiagramEditPart(), editor.getDiagram());
        return Stream.of(ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    private EObject specified(String name) {
        Iterable<EObject> all = session.getSelectedViewpoints(false).iterator().next()::eAllContents;
        return StreamSupport.stream(all.spliterator(), false)
                .filter(object -> object instanceof IdentifiedElement named
                        && named.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private void run(Command command) {
        session.getTransactionalEditingDomain().getCommandStack().execute(command);
        settle();
    }
}
