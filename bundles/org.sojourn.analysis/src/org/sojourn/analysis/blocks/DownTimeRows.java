package org.sojourn.analysis.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.result.Cell;
import org.sojourn.analysis.result.Change;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Texts;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.result.ConfidenceInterval;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Result;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.plant.solving.DownTimeShares;
import org.sojourn.plant.solving.Waiting;

/** What causes the down time: by part, by group and by type, and what the waits for crews and spares cost. */
final class DownTimeRows {
    private static final double HOURS_A_YEAR = TimeUnits.ratio("years", "h").orElseThrow();
    private static final String SHARE = "Share of down time";
    private static final String HOURS = "Hours a year";

    private final BlockFigures figures;
    private final PartRows rows;
    private final Outcome outcome;
    private final Horizon span;
    private final String when;

    /** The system's down time, in hours a year. */
    private final Result hours;

    /** @param span that the averages cover */
    DownTimeRows(BlockFigures figures, PartRows rows, Outcome outcome, Horizon span, String when) {
        this.figures = figures;
        this.rows = rows;
        this.outcome = outcome;
        this.span = span;
        this.when = when;
        hours = figures.solver
                .availability
                .ask(method -> method.over(span).down())
                .orElse(Result.UNDEFINED)
                .scaled(HOURS_A_YEAR);
    }

    /**
     * @param names of the parts and the common failures
     * @param outages their shares of the system's failures; empty if unknown
     */
    void add(List<String> names, List<Result> outages) {
        outcome.data().put("downHoursPerYear", hours.value());
        if (hours.value() == 0) {
            addOutagesOnly(names, outages);
            return;
        }
        figures.solver.availability.ask(method -> method.downTimeShares(span)).ifPresent(shares -> {
            addParts(names, shares, outages);
            addSets(shares.sets());
        });
        addWaiting();
    }

    private void addParts(List<String> names, DownTimeShares shares, List<Result> outages) {
        List<Result> own = shares.owners();
        boolean hasGains = !shares.gains().isEmpty();
        Table table = table(
                "Down time by part",
                own,
                "Part",
                Stream.of("Share of outages", "Gain if it never failed, h a year")
                        .limit(hasGains ? 2 : 1));
        for (int owner : largestFirst(own, 0, own.size())) {
            Data data = rows.of(owner, names.get(owner));
            List<Object> cells = cells(table, names.get(owner), own.get(owner), data);
            cells.add(Cell.of(owner < outages.size() ? outages.get(owner) : Result.UNDEFINED));
            if (hasGains) {
                Result gain = shares.gains().get(owner).times(hours);
                cells.add(Cell.of(gain));
                put(data, "gainHoursPerYear", gain);
            }
            List<String> ids = idsOf(owner);
            table.row(cells).about(ids);
            mark(ids, own.get(owner));
        }
        if (hasGains && !shares.gainsAreExact()) {
            outcome.notes()
                    .add(
                            "A part's gain is right to first order: its own down time, and that in which it keeps a repairer from the job that would restore the system. The spares that it uses up are not in it.");
        }
        outcome.rank(
                "downTime",
                "Share of the down time" + when,
                "Share",
                names,
                own.stream().mapToDouble(Result::value).toArray());
    }

    /** Where repairs take no time, there is no down time to share. */
    private void addOutagesOnly(List<String> names, List<Result> outages) {
        Table table = outcome.table("Outages" + when, "Part", "Share of outages");
        for (int owner : largestFirst(outages, 0, outages.size())) {
            table.row(names.get(owner), Cell.of(outages.get(owner))).about(idsOf(owner));
            mark(idsOf(owner), outages.get(owner));
        }
    }

    private List<String> idsOf(int owner) {
        return owner < figures.structure.parts.size()
                ? figures.structure.parts.get(owner).ids()
                : List.of();
    }

    private void mark(List<String> ids, Result share) {
        if (share.isDefined()) {
            ids.forEach(id -> outcome.marks().add(new Change(id, Literals.BLOCK__IMPORTANCE, share.value())));
        }
    }

    private void addSets(List<Result> shares) {
        NamedSubsets sets = figures.subsets.get();
        List<Data> types = sets.names().stream()
                .skip(sets.groups())
                .map(name -> new Data().put("name", name))
                .toList();
        if (sets.groups() > 0) {
            Table table = table("Down time by group", shares, "Group", Stream.of());
            IntStream.range(0, sets.groups())
                    .forEach(set -> rows.ofGroup(
                            sets.parts().all().get(set).id(), sets.names().get(set)));
            for (int set : largestFirst(shares, 0, sets.groups())) {
                String id = sets.parts().all().get(set).id();
                table.row(cells(
                                table,
                                sets.names().get(set),
                                shares.get(set),
                                rows.ofGroup(id, sets.names().get(set))))
                        .about(List.of(id));
            }
        }
        if (!types.isEmpty()) {
            Table table = table("Down time by type", shares, "Type", Stream.of());
            for (int set : largestFirst(shares, sets.groups(), shares.size())) {
                table.row(cells(table, sets.names().get(set), shares.get(set), types.get(set - sets.groups())))
                        .about(Arrays.stream(sets.parts().all().get(set).parts())
                                .mapToObj(figures.structure.parts::get)
                                .flatMap(part -> part.ids().stream())
                                .toList());
            }
            outcome.data().put("types", types);
        }
    }

    private void addWaiting() {
        Map<Waiting, Result> costs = new EnumMap<>(Waiting.class);
        Arrays.stream(Waiting.values()).forEach(waiting -> figures.solver
                .costOf(waiting, span)
                .ifPresent(cost -> costs.put(waiting, cost.scaled(HOURS_A_YEAR))));
        if (costs.isEmpty()) {
            return;
        }
        Table table = table("Cost of waiting", costs.values(), "For", Stream.of());
        Data all = new Data();
        costs.forEach((waiting, cost) -> {
            String name = waiting.name().toLowerCase(Locale.ROOT);
            Data data = new Data();
            Result share = cost.over(hours.value());
            table.row(cells(table, Texts.capitalised(name), share, cost, data));
            all.put(name, data);
            if (!cost.isDefined()) {
                outcome.notes()
                        .add("The cost of waiting for " + name
                                + " is missing, since the plant could not be solved alike without it.");
            }
        });
        outcome.data().put("waiting", all);
    }

    /** It has a column for the margins if any share is simulated. */
    private Table table(String title, Collection<Result> shares, String subject, Stream<String> more) {
        boolean isSimulated = shares.stream().anyMatch(share -> share.accuracy() instanceof ConfidenceInterval);
        return outcome.table(
                title + when,
                Stream.concat(
                                isSimulated
                                        ? Stream.of(subject, SHARE, Table.MARGIN, HOURS)
                                        : Stream.of(subject, SHARE, HOURS),
                                more)
                        .toList());
    }

    private List<Object> cells(Table table, String name, Result share, Data data) {
        return cells(table, name, share, share.times(hours), data);
    }

    private static List<Object> cells(Table table, String name, Result share, Result time, Data data) {
        put(put(data, "downTimeShare", share), "downHoursPerYear", time);
        List<Object> cells = new ArrayList<>(List.of(name, Cell.of(share), Cell.of(time)));
        if (table.columns().contains(Table.MARGIN)) {
            cells.add(2, share.margin());
        }
        return cells;
    }

    /** With its limits, if it has any, under the key "limits". */
    static Data put(Data data, String key, Result result) {
        data.put(key, result.value());
        if (result.hasLimits()) {
            data.put(
                    "limits",
                    (data.entries().get("limits") instanceof Data limits ? limits : new Data()).put(key, result));
        }
        return data;
    }

    private static List<Integer> largestFirst(List<Result> shares, int from, int to) {
        return IntStream.range(from, to)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -(float) shares.get(index).value()))
                .toList();
    }
}
