package org.sojourn.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.Instances;
import org.sojourn.model.Allocation;
import org.sojourn.model.Analysis;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Clock;
import org.sojourn.model.CommonCause;
import org.sojourn.model.Comparison;
import org.sojourn.model.Crew;
import org.sojourn.model.DataStudy;
import org.sojourn.model.FaultTree;
import org.sojourn.model.ImportedChain;
import org.sojourn.model.Phase;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Stock;
import org.sojourn.model.Strategy;
import org.sojourn.model.blocks.Structures;
import org.sojourn.ui.Messages;
import org.sojourn.ui.Ui;
import org.sojourn.ui.editor.EditorPane;
import org.sojourn.ui.editor.StudyEditor;

/** Opens the manual at the page for what is being worked on. */
public final class HelpCommand extends AbstractHandler {
    private static final List<Map.Entry<Class<?>, String>> PAGES = List.of(
            Map.entry(DataStudy.class, "field-data"),
            Map.entry(Strategy.class, "maintenance"),
            Map.entry(Comparison.class, "maintenance"),
            Map.entry(Allocation.class, "blocks"),
            Map.entry(Analysis.class, "studies"),
            Map.entry(Clock.class, "clocks"),
            Map.entry(Phase.class, "clocks"),
            Map.entry(FaultTree.class, "fault-trees"),
            Map.entry(CommonCause.class, "plants"),
            Map.entry(Crew.class, "plants"),
            Map.entry(Stock.class, "plants"),
            Map.entry(BlockStructure.class, "blocks"),
            Map.entry(ImportedChain.class, "large-chains"),
            Map.entry(StateGraph.class, "markov"));

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        List<Object> subjects = new ArrayList<>();
        StudyEditor.activePane(Ui.page()).map(EditorPane::session).ifPresent(session -> {
            subjects.addAll(session.selection());
            subjects.add(session.diagram());
        });
        Messages.guarded(() -> ManualView.show(PAGES.stream()
                .filter(page -> subjects.stream().anyMatch(page.getKey()::isInstance))
                .map(page -> page.getValue() + ".md")
                .findFirst()
                .map(page -> page.equals("blocks.md") && isPlant(subjects) ? "plants.md" : page)
                .orElse(ManualView.CONTENTS)));
        return null;
    }

    private static boolean isPlant(List<Object> subjects) {
        return subjects.stream().noneMatch(Allocation.class::isInstance)
                && Instances.of(BlockStructure.class, subjects).stream()
                        .flatMap(structure -> Structures.parts(structure).stream())
                        .anyMatch(part ->
                                part.getRepair() != null || !part.getTest().isBlank());
    }
}
