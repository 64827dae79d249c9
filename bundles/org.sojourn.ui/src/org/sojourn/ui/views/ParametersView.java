package org.sojourn.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.core.Instances;
import org.sojourn.core.Notation;
import org.sojourn.core.Numbers;
import org.sojourn.diagram.Ink;
import org.sojourn.model.Parameter;
import org.sojourn.model.edit.ParameterUses;
import org.sojourn.model.edit.Removal;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.ui.Looks;
import org.sojourn.ui.Messages;
import org.sojourn.ui.Ui;
import org.sojourn.ui.editor.EditorPane;
import org.sojourn.ui.forms.ParameterOffer;

/** The table of parameters, edited in its cells. */
public final class ParametersView extends SessionView {
    @Override
    Content createContent(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        area.setLayout(layout);
        TableViewer viewer = new TableViewer(area, SWT.MULTI | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        ColumnViewerToolTipSupport.enableFor(viewer);
        TableViewerEditor.create(
                viewer,
                new ColumnViewerEditorActivationStrategy(viewer) {
                    @Override
                    protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
                        return super.isEditorActivationEvent(event)
                                || event.eventType == ColumnViewerEditorActivationEvent.MOUSE_DOUBLE_CLICK_SELECTION;
                    }
                },
                ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
        layout.setColumnData(
                column(viewer, "Name", Parameter::getName, ParameterUses::rename), new ColumnWeightData(3, 70));
        layout.setColumnData(
                column(viewer, "Value", Parameter::getValue, Parameter::setValue), new ColumnWeightData(3, 70));
        layout.setColumnData(
                column(viewer, "Description", Parameter::getDescription, Parameter::setDescription),
                new ColumnWeightData(5, 70));
        Action add = Ui.action(
                "Add Parameter", "add", () -> pane().map(EditorPane::session).ifPresent(session -> {
                    session.create("Add parameter", () -> new StudyBuilder(session.study())
                            .parameter(Ids.freeName("p", session.study().getParameters()), "1"));
                    viewer.refresh();
                    viewer.editElement(session.selection().get(0), 0);
                }));
        Action remove = Ui.action("Delete Parameter", "remove", () -> pane().map(EditorPane::session)
                .ifPresent(session -> session.edit(
                        "Delete parameter",
                        () -> Removal.remove(
                                session.study(),
                                Instances.of(
                                        Parameter.class,
                                        viewer.getStructuredSelection().toList())))));
        List<Action> actions = List.of(add, remove);
        actions.forEach(getViewSite().getActionBars().getToolBarManager()::add);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.DELETE.getId(), remove);
        Ui.contextMenu(viewer.getTable(), menu -> actions.forEach(menu::add));
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.CR && !viewer.getSelection().isEmpty()) {
                viewer.editElement(viewer.getStructuredSelection().getFirstElement(), 1);
            }
        });
        return new Content(area, pane -> {
            List<Parameter> parameters = pane.session().study().getParameters();
            if (viewer.getInput() != parameters) {
                viewer.setInput(parameters);
            } else if (!viewer.isCellEditorActive()) {
                viewer.refresh();
            }
        });
    }

    private TableColumn column(
            TableViewer viewer,
            String title,
            Function<Parameter, String> getter,
            BiConsumer<Parameter, String> setter) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object element) {
                return getter.apply((Parameter) element);
            }

            @Override
            public @Nullable Color getForeground(Object element) {
                return problemOf((Parameter) element).isPresent() ? Looks.colour(Ink.ERROR) : null;
            }

            @Override
            public @Nullable String getToolTipText(Object element) {
                Parameter parameter = (Parameter) element;
                return pane().isEmpty()
                        ? null
                        : problemOf(parameter)
                                .orElseGet(
                                        () -> Notation.of(parameter.getName()).unicode() + " = "
                                                + Numbers.typeset(
                                                        Parameters.of(pane().get()
                                                                        .session()
                                                                        .study())
                                                                .value(parameter.getName()),
                                                        10)
                                                + "  " + parameter.getDescription());
            }
        });
        TextCellEditor editor = new TextCellEditor(viewer.getTable()) {
            /** JFace would otherwise close the field on the second half of a double click. */
            @Override
            protected int getDoubleClickTimeout() {
                return 0;
            }
        };
        ((Text) editor.getControl()).addListener(SWT.Verify, event -> {
            if (editor.isActivated()) {
                pane().ifPresent(pane -> pane.session().setPendingEdit(viewer::applyEditorValue));
            }
        });
        editor.getControl().addListener(SWT.Hide, event -> pane().ifPresent(
                        pane -> pane.session().setPendingEdit(null)));
        column.setEditingSupport(new EditingSupport(viewer) {
            @Override
            protected CellEditor getCellEditor(Object element) {
                return editor;
            }

            @Override
            protected boolean canEdit(Object element) {
                return true;
            }

            @Override
            protected Object getValue(Object element) {
                return getter.apply((Parameter) element);
            }

            @Override
            protected void setValue(Object element, Object value) {
                Parameter parameter = (Parameter) element;
                String text = value.toString().strip();
                pane().map(EditorPane::session)
                        .filter(session ->
                                parameter.eContainer() == session.study() && !text.equals(getter.apply(parameter)))
                        .ifPresent(session -> {
                            session.setPendingEdit(null);
                            Messages.guarded(
                                    () -> session.edit("Change parameter", () -> setter.accept(parameter, text)));
                            viewer.update(parameter, null);
                            ParameterOffer.offer(session, parameter, parameter.getValue());
                        });
            }
        });
        return column.getColumn();
    }

    private Optional<String> problemOf(Parameter parameter) {
        return pane().stream()
                .flatMap(pane -> pane.session().evaluator().problems().stream())
                .filter(problem -> problem.place().elementId().equals(parameter.getId()))
                .map(problem -> Messages.sentence(problem.text()))
                .findFirst();
    }
}
