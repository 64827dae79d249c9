package org.sojourn.ui.editor;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.dialogs.FilteredList;
import org.sojourn.analysis.problems.Place;
import org.sojourn.core.Texts;
import org.sojourn.model.Element;
import org.sojourn.model.GateInput;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Note;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.Laws;
import org.sojourn.ui.Ui;

/** Lets the user pick any element of a model by typing part of its name, description or law. */
final class Finder {
    private Finder() {}

    static Optional<Element> choose(Study study) {
        ElementListSelectionDialog dialog =
                new ElementListSelectionDialog(
                        Ui.shell(), LabelProvider.createTextProvider(object -> text((Element) object))) {
                    @Override
                    protected FilteredList createFilteredList(Composite parent) {
                        FilteredList list = super.createFilteredList(parent);
                        list.setFilterMatcher(new Anywhere());
                        return list;
                    }
                };
        dialog.setTitle("Find");
        dialog.setMessage("Type part of a name, a description or a law:");
        dialog.setHelpAvailable(false);
        dialog.setElements(Ids.elements(study).stream()
                .filter(element -> !(element instanceof GateInput))
                .toArray());
        return dialog.open() == Window.OK ? Optional.of((Element) dialog.getFirstResult()) : Optional.empty();
    }

    private static String text(Element element) {
        String detail;
        if (element instanceof Transition transition) {
            detail = Laws.text(transition.getLaw());
        } else if (element instanceof NamedElement named) {
            detail = named.getDescription();
        } else if (element instanceof Note note) {
            detail = note.getText();
        } else {
            detail = "";
        }
        return Place.of(element).label() + (detail.isBlank() ? "" : ": " + Texts.oneLine(detail));
    }

    /** Matches the typed text anywhere, in either case. */
    private static final class Anywhere implements FilteredList.FilterMatcher {
        private String wanted = "";

        @Override
        public void setFilter(String pattern, boolean ignoreCase, boolean ignoreWildCards) {
            wanted = pattern.toLowerCase(Locale.ROOT);
        }

        @Override
        public boolean match(Object element) {
            return text((Element) element).toLowerCase(Locale.ROOT).contains(wanted);
        }
    }
}
