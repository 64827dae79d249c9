package org.sojourn.application;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.views.IViewDescriptor;
import org.sojourn.ui.SojournPerspective;
import org.sojourn.ui.Ui;
import org.sojourn.ui.help.ManualView;
import org.sojourn.ui.open.Gallery;
import org.sojourn.ui.open.NewModelWizard;
import org.sojourn.ui.open.Opener;

/** The menu bar. Its menus have ids of their own, so that the IDE's contributions find no place in them. */
final class Menus extends ActionBarAdvisor {
    private static final String APPEARANCE = "org.sojourn.application.appearance";

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = menu(bar, "&File");
        file.add(keyed("org.sojourn.application.new", Ui.action("&New Model…", "add", NewModelWizard::open)));
        file.add(keyed("org.sojourn.application.open", Ui.action("&Open…", "folder", Opener::choose)));
        file.add(Ui.action("&Examples…", Gallery::show));
        file.add(Ui.menu("Example &Data", Opener::fillExampleMenu));
        add(file, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
        add(file, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        add(file, ActionFactory.QUIT);

        MenuManager edit = menu(bar, "&Edit");
        add(edit, ActionFactory.UNDO, ActionFactory.REDO);
        add(edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.DELETE);
        add(edit, ActionFactory.RENAME, ActionFactory.SELECT_ALL, ActionFactory.FIND);

        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));

        MenuManager view = menu(bar, "&View");
        for (String id : SojournPerspective.VIEWS) {
            IViewDescriptor descriptor =
                    PlatformUI.getWorkbench().getViewRegistry().find(id);
            Action show = Ui.action("&" + descriptor.getLabel(), () -> {
                Ui.show(id);
                Ui.page().activate(Ui.page().findView(id));
            });
            show.setImageDescriptor(descriptor.getImageDescriptor());
            view.add(show);
        }
        view.add(new Separator());
        view.add(Ui.action("Reset &Layout", () -> Ui.page().resetPerspective()));
        view.add(Ui.action("&Appearance…", () -> PreferencesUtil.createPreferenceDialogOn(
                        Ui.shell(), APPEARANCE, new String[] {APPEARANCE}, null)
                .open()));

        MenuManager help = menu(bar, "&Help");
        help.add(Ui.action("&Manual\tF1", () -> ManualView.show(ManualView.CONTENTS)));
        help.add(Ui.action("&Examples…", Gallery::show));
        add(help, ActionFactory.ABOUT);
    }

    private static MenuManager menu(IMenuManager bar, String title) {
        MenuManager menu = new MenuManager(title, "org.sojourn." + title.substring(1));
        bar.add(menu);
        return menu;
    }

    private Action keyed(String commandId, Action action) {
        action.setId(commandId);
        action.setActionDefinitionId(commandId);
        register(action);
        return action;
    }

    private void add(MenuManager menu, ActionFactory... factories) {
        menu.add(new Separator());
        for (ActionFactory factory : factories) {
            IAction action = factory.create(
                    getActionBarConfigurer().getWindowConfigurer().getWindow());
            register(action);
            menu.add(action);
        }
    }
}
