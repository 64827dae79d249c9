package org.sojourn.analysis.blocks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.parts.ImportanceColumns;
import org.sojourn.analysis.result.Change;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.blocks.Node;
import org.sojourn.clocks.graph.ClockedGraph;
import org.sojourn.core.Texts;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Result;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.plant.components.SteadyState;
import org.sojourn.plant.events.Averages;
import org.sojourn.plant.events.Importance;
import org.sojourn.plant.solving.AnalyticAvailability;
import org.sojourn.plant.solving.Decomposition;
import org.sojourn.plant.solving.PartSet;
import org.sojourn.plant.solving.SimplifiedIec;

/** What a result says of each part and subsystem with repair: who causes the down time and the outages, and how important each is. */
record OutageRows(BlockFigures figures, PartRows rows, Outcome outcome, String unit) {
    /** @param span that the averages cover */
    void add(Horizon span) {
        String when = span.isLongRun() ? ", long run" : span.phrase(" over ", unit);
        List<String> names =
                figures.parts.has(PartSet.Trait.COMMON_CAUSES) ? figures.model().owners() : figures.structure.names;
        List<Result> shares =
                figures.solver.availability.ask(method -> method.shares(span)).orElse(List.of());
        IntStream.range(0, shares.size())
                .forEach(owner -> DownTimeRows.put(rows.of(owner, names.get(owner)), "outageShare", shares.get(owner)));
        new DownTimeRows(figures, rows, outcome, span, when).add(names, shares);
        outcome.rank(
                "outages",
                "Share of the outages" + when,
                "Share",
                names,
                shares.stream().mapToDouble(Result::value).toArray());
        Optional<AnalyticAvailability> exact = figures.solver
                .availability
                .analytically(method -> {
                    method.over(span);
                    return method;
                })
                .filter(AnalyticAvailability.class::isInstance)
                .map(AnalyticAvailability.class::cast);
        exact.ifPresent(method -> {
            if (shares.stream().anyMatch(share -> !share.isDefined())
                    && method.averages(span).frequency() > 0) {
                outcome.notes()
                        .add(
                                "Some shares of the outages are missing, since many parts with dates or clocks depend on each other; a simulation gives them.");
            }
            addImportance(method, span, when, names);
            markBlocks(method, method.averages(span));
            addSubsystems(method, span, when);
        });
    }

    /** A row for each owner that is an independent event, and after them one for each subsystem. */
    private void addImportance(AnalyticAvailability method, Horizon span, String when, List<String> names) {
        Averages averages = method.averages(span);
        Map<Integer, List<Object>> found = new TreeMap<>();
        for (int event = 0; event < method.logic.origins().size(); event++) {
            Decomposition.Origin origin = method.logic.origins().get(event);
            int owner = origin.subsystem()
                    .filter(subsystem -> subsystem.owners().length == 1)
                    .map(subsystem -> subsystem.owners()[0])
                    .orElse(origin.owner());
            if (found.containsKey(owner) || owner < 0 && method.logic.origins().size() == 1) {
                continue;
            }
            Importance importance = averages.importance(event);
            double down = averages.of(event, Averages.Mean.DOWN);
            double frequency = averages.of(event, Averages.Mean.FREQUENCY);
            rows.of(owner, origin.name())
                    .put("availability", averages.of(event, Averages.Mean.UP))
                    .put("unavailability", down)
                    .put("failureFrequency", frequency)
                    .put("withRepair", ImportanceColumns.into(new Data(), importance));
            found.put(
                    owner < 0 ? names.size() + event : owner,
                    Stream.<Object>concat(
                                    Stream.of(
                                            owner < 0 ? origin.name() + ", together" : names.get(owner),
                                            down,
                                            frequency),
                                    ImportanceColumns.cells(importance).stream())
                            .toList());
        }
        if (!found.isEmpty()) {
            Table table = outcome.table(
                    "Importance with repair" + when,
                    Stream.concat(
                                    Stream.of("Part", "Own unavailability", "Own frequency, 1/" + unit),
                                    ImportanceColumns.HEADINGS.stream())
                            .toList());
            found.values().forEach(table::row);
        }
    }

    private void markBlocks(AnalyticAvailability method, Averages averages) {
        Map<String, Double> availabilities = new LinkedHashMap<>();
        method.logic.root().all().forEach(node -> method.logic
                .events()
                .circuit()
                .output(node)
                .ifPresent(gate -> availabilities.put(node.id(), averages.up(gate))));
        IntStream.range(0, method.watched.size())
                .forEach(i -> availabilities.put(
                        method.watched.get(i).id(),
                        Math.min(1, averages.ofBlock(i).up())));
        availabilities.remove("");
        if (averages.excess().isEmpty()) {
            availabilities.forEach(
                    (id, value) -> outcome.marks().add(new Change(id, Literals.BLOCK__PROBABILITY, value)));
        }
    }

    private void addSubsystems(AnalyticAvailability method, Horizon span, String when) {
        if (method.subsystems.isEmpty()) {
            return;
        }
        Averages averages = method.averages(span);
        Table table = Table.of(
                "Subsystems" + when,
                "Subsystem",
                "Architecture",
                "PFDavg",
                "Share",
                "PFDavg by IEC 61508-6",
                "PFH, 1/" + unit,
                "Share of PFH",
                "PFH by IEC 61508-6");
        List<SteadyState> blocks = IntStream.range(0, method.subsystems.size())
                .mapToObj(averages::ofBlock)
                .toList();
        double allDown = blocks.stream().mapToDouble(SteadyState::down).sum();
        double allFailures = blocks.stream().mapToDouble(SteadyState::frequency).sum();
        List<Data> data = new ArrayList<>();
        List<SimplifiedIec> simplified = new ArrayList<>();
        for (Node node : method.subsystems) {
            SteadyState own = blocks.get(data.size());
            String name = node.name().isBlank()
                    ? Texts.shortened(
                            node.all().stream()
                                    .filter(each -> !each.id().isEmpty())
                                    .map(Node::name)
                                    .filter(text -> !text.isBlank())
                                    .distinct()
                                    .collect(Collectors.joining(", ")),
                            60)
                    : node.name();
            Optional<SimplifiedIec> iec =
                    SimplifiedIec.of(figures.parts, figures.model().plant(), node.id(), span);
            iec.ifPresent(simplified::add);
            table.row(
                    name,
                    iec.map(SimplifiedIec::architecture).orElse(""),
                    own.down(),
                    own.down() / allDown,
                    iec.<Object>map(SimplifiedIec::pfd).orElse(""),
                    own.frequency(),
                    own.frequency() / allFailures,
                    iec.<Object>map(SimplifiedIec::pfh).orElse(""));
            Data row = new Data()
                    .put("name", name)
                    .put("meanUnavailability", own.down())
                    .put("share", own.down() / allDown)
                    .put("meanFailureFrequency", own.frequency())
                    .put("frequencyShare", own.frequency() / allFailures);
            iec.ifPresent(found -> row.put("architecture", found.architecture())
                    .put(
                            "simplified",
                            new Data()
                                    .put("meanUnavailability", found.pfd())
                                    .put("meanFailureFrequency", found.pfh())));
            data.add(row);
        }
        boolean complete = simplified.size() == data.size();
        double pfd = simplified.stream().mapToDouble(SimplifiedIec::pfd).sum();
        double pfh = simplified.stream().mapToDouble(SimplifiedIec::pfh).sum();
        if (data.size() > 1) {
            table.row("All", "", averages.down(), 1, complete ? pfd : "", averages.frequency(), 1, complete ? pfh : "");
        }
        if (complete) {
            outcome.data()
                    .put("simplified", new Data().put("meanUnavailability", pfd).put("meanFailureFrequency", pfh));
        }
        if (!simplified.isEmpty()
                && figures.parts.behaviours().stream()
                                .map(behaviour -> behaviour.testing().tests().stream()
                                        .map(ClockedGraph.Calendar::first)
                                        .toList())
                                .distinct()
                                .count()
                        > figures.parts.behaviours().stream()
                                .map(behaviour -> behaviour.testing().tests().stream()
                                        .map(ClockedGraph.Calendar::period)
                                        .toList())
                                .distinct()
                                .count()) {
            outcome.notes()
                    .add(
                            "The simplified figures of IEC 61508-6 take all channels as tested together, so they give no credit for staggered tests.");
        }
        outcome.tables().add(1, table);
        outcome.data().put("subsystems", data);
    }
}
