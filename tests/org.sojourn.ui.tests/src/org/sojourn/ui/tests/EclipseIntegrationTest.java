package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.emf.common.util.ResourceLocator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sojourn.core.Instances;
import org.sojourn.model.SojournPackage;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.State;
import org.sojourn.model.StateKind;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.ui.Ui;
import org.sojourn.ui.kinds.UiKinds;

/** The workbench knows every class of the model, and other plug-ins can know them too. */
class EclipseIntegrationTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @Test
    void everyDiagramHasAnEditorAndEveryStudyAForm() {
        for (EClass type : Instances.of(EClass.class, SojournPackage.eINSTANCE.getEClassifiers())) {
            if (!type.isAbstract() && Literals.DIAGRAM.isSuperTypeOf(type)) {
                assertTrue(UiKinds.EDITORS.classes().contains(type), type.getName());
            }
            if (!type.isAbstract() && Literals.ANALYSIS.isSuperTypeOf(type)) {
                assertTrue(UiKinds.FORMS.classes().contains(type), type.getName());
            }
        }
    }

    @Test
    void theRegistriesOfEmfFindThePackageAndItsItemProviders() {
        assertSame(SojournPackage.eINSTANCE, EPackage.Registry.INSTANCE.getEPackage(SojournPackage.eNS_URI));
        StudyBuilder builder = new StudyBuilder();
        State state = builder.state(builder.graph("Graph"), "failed", StateKind.DOWN);
        IItemLabelProvider labels =
                (IItemLabelProvider) new ComposedAdapterFactory(ComposedAdapterFactory.Descriptor.Registry.INSTANCE)
                        .adapt(state, IItemLabelProvider.class);
        assertEquals("failed", labels.getText(state));
        assertEquals("kind", ((ResourceLocator) labels).getString("_UI_State_kind_feature"));
        assertTrue(labels.getImage(state).toString().endsWith("down.svg"));
    }

    @Test
    void theWorkbenchSeesTheSelectedElement() {
        workbench.openExample("radar");
        workbench.user.click(workbench.screen.on("state x1"));
        assertEquals("x1", workbench.ask(pane -> ((State)
                        ((IStructuredSelection) Ui.page().getSelection()).getFirstElement())
                .getName()));
    }
}
