package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.analysis.problems.Place;
import org.sojourn.model.support.Ids;
import org.sojourn.ui.Ui;

/** Every item of every menu can be chosen without a fault, which {@link WorkbenchFixture} would find in the log. */
@Tag("slow")
class EveryMenuItemTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    /** The path of labels to each enabled item that is no submenu. */
    static Stream<List<String>> paths(Menu menu, List<String> above) {
        menu.notifyListeners(SWT.Show, new Event());
        List<List<String>> paths = Arrays.stream(menu.getItems())
                .filter(item -> item.getEnabled() && !item.getText().isEmpty())
                .flatMap(item -> {
                    List<String> path = Stream.concat(above.stream(), Stream.of(item.getText()))
                            .toList();
                    return item.getMenu() == null ? Stream.of(path) : paths(item.getMenu(), path);
                })
                .toList();
        menu.notifyListeners(SWT.Hide, new Event());
        return paths.stream();
    }

    static void choose(Menu menu, List<String> path) {
        menu.notifyListeners(SWT.Show, new Event());
        Optional<MenuItem> found = Arrays.stream(menu.getItems())
                .filter(item -> item.getText().equals(path.get(0)))
                .findFirst();
        MenuItem item = found.orElseThrow(() -> new IllegalStateException("the menu has lost " + path));
        if (path.size() > 1) {
            choose(item.getMenu(), path.subList(1, path.size()));
        } else {
            item.notifyListeners(SWT.Selection, new Event());
        }
        if (!menu.isDisposed()) {
            menu.notifyListeners(SWT.Hide, new Event());
        }
    }

    static Menu bar() {
        return Ui.page().getWorkbenchWindow().getShell().getMenuBar();
    }

    private void start(String example, String element) {
        workbench.act(() -> Ui.page().closeAllEditors(false));
        workbench.openExample(example);
        workbench.ask(pane -> {
            pane.goTo(Ids.elements(pane.session().diagram()).stream()
                    .filter(each -> Place.of(each).label().equals(element))
                    .findFirst()
                    .orElseThrow());
            return pane.canvas().control().setFocus();
        });
        workbench.settle();
    }

    /** The other models are there for the menus that depend on the kind of diagram. */
    @ParameterizedTest
    @CsvSource({"radar,state x1,.*", "bridge,part A,&(Diagram|Analysis)", "tank,gate Trip,&(Diagram|Analysis)"})
    void nothingIsLogged(String example, String element, String menus) {
        start(example, element);
        List<List<String>> all = workbench.read(() -> paths(bar(), List.of())
                .filter(path -> path.get(0).matches(menus))
                .toList());
        assertTrue(all.size() > 20, all.toString());
        for (List<String> path : all) {
            String label = path.get(path.size() - 1).replace("&", "").split("\t")[0];
            if (label.equals("Exit")) {
                continue;
            }
            Display.getDefault().asyncExec(() -> choose(bar(), path));
            // Whatever it opens is dismissed. The system's file dialog lets nothing else run meanwhile.
            UserInput.xdotool(
                    "sleep",
                    label.endsWith("…") || label.contains("About") ? 2 : 0.1,
                    "key",
                    "Escape",
                    "sleep",
                    0.1,
                    "key",
                    "Escape");
            workbench.settle();
            if (!path.get(0).matches("E&xport|&View|&Help")) {
                start(example, element);
            }
        }
    }
}
