package org.sojourn.exchange.blocks;

import static org.sojourn.exchange.blocks.PartColumns.BETA;
import static org.sojourn.exchange.blocks.PartColumns.CCF;
import static org.sojourn.exchange.blocks.PartColumns.COPIES;
import static org.sojourn.exchange.blocks.PartColumns.CREW;
import static org.sojourn.exchange.blocks.PartColumns.CREWS;
import static org.sojourn.exchange.blocks.PartColumns.LEAD_TIME;
import static org.sojourn.exchange.blocks.PartColumns.SPARES;
import static org.sojourn.exchange.blocks.PartColumns.STANDBY;
import static org.sojourn.exchange.blocks.PartColumns.STOCK;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sojourn.core.Numbers;
import org.sojourn.core.Texts;
import org.sojourn.exchange.schema.Column;
import org.sojourn.exchange.table.CellReader;
import org.sojourn.exchange.table.ColumnPositions;
import org.sojourn.exchange.table.Row;
import org.sojourn.exchange.table.Sheet;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.CommonCause;
import org.sojourn.model.Crew;
import org.sojourn.model.Group;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Part;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.Standby;
import org.sojourn.model.Stock;
import org.sojourn.model.blocks.Resources;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.parts.Parts;
import org.sojourn.model.support.StudyBuilder;

/**
 * The columns of a table of parts that tie parts together: common causes, standby, crews and stocks. The rows that name
 * one group, crew or stock may each give some of its data, but must not disagree.
 */
final class PlantColumns {

    private static final double LARGEST_USUAL_BETA = 0.3;
    private static final List<Column> MODELS = List.copyOf(PartColumns.CAUSE_MODELS.keySet());
    private static final List<Column> OF_CREW = Stream.concat(
                    PartColumns.SCHEMA.valuesOf(Literals.CREW).stream(), Stream.of(PartColumns.DISCIPLINE))
            .toList();
    private static final List<Column> OF_STOCK = PartColumns.SCHEMA.valuesOf(Literals.STOCK);

    /** What a crew has besides its size. */
    private static final List<Column> CREW_DETAILS =
            OF_CREW.stream().filter(column -> column != CREWS).toList();

    /** The headings of a Weibull law's scale. */
    private static final Set<String> SCALES = Set.of("eta", "η", "scale");

    private final Sheet sheet;
    private final StudyBuilder builder;
    private final ColumnPositions columns;
    private final Map<EObject, Map<EStructuralFeature, Row>> given = new HashMap<>();

    /** For each list of the structure, where its elements stand in it by their names. */
    private final Map<Object, Map<String, Integer>> indices = new IdentityHashMap<>();
    /** The parts for which a row says who repairs them. */
    private final Set<String> staffed = new HashSet<>();

    /** The parts whose own rows name a crew. */
    private final Set<String> withOwnCrew = new HashSet<>();

    private final Consumer<String> warnings;

    /** Whether any row gives the crew "none" a size, and so means a crew of that name. */
    private final boolean noneIsCrew;

    /** Headings such as "beta" and "stock" have other meanings in parts lists, so each is read only beside the columns that it needs. */
    PlantColumns(
            Sheet sheet,
            ColumnPositions columns,
            StudyBuilder builder,
            Predicate<Row> isGroup,
            Consumer<String> warnings) {
        this.warnings = warnings;
        this.builder = builder;
        this.sheet = sheet;
        this.columns = columns;
        // Beside a scale, or above 1 where it is not in per cent, beta is the shape of a Weibull law.
        double beta = sheet.rows().stream()
                .filter(row -> columns.isFilled(row, BETA) && !sheet.isPerCentByHeading(row, columns.of(BETA)))
                .map(row -> row.cell(columns.of(BETA)).replace(',', '.'))
                .filter(cell -> cell.matches("[0-9]*\\.?[0-9]+"))
                .mapToDouble(Double::parseDouble)
                .max()
                .orElse(0);
        boolean onSeveral = beta <= 1
                && sheet.where(SCALES::contains).length == 0
                && sheet.rows().stream()
                        .anyMatch(row -> (isGroup.test(row) || hasCopies(row)) && columns.isFilled(row, MODELS));
        if (onSeveral && !columns.has(CCF) && beta > LARGEST_USUAL_BETA) {
            warnings.accept(
                    "'beta' is read as the share of failures that have a common cause, and " + Numbers.rounded(beta, 6)
                            + " is very high for that; if it is a Weibull shape, write the life as weibull(shape, scale)");
        }
        dropUnless(columns.has(CCF) || onSeveral, MODELS);
        dropUnless(columns.has(CREWS), CREW_DETAILS);
        dropUnless(
                columns.has(CREWS)
                        || sheet.rows().stream().allMatch(row -> !columns.isFilled(row, CREW) || saysNone(row)),
                List.of(CREW));
        noneIsCrew = sheet.rows().stream().anyMatch(row -> saysNone(row) && columns.isFilled(row, CREWS));
        if (noneIsCrew) {
            warnings.accept(
                    "'none' under 'crew' is given a size, so it is read as the name of a crew, and not as an outside repair");
        }
        dropUnless(
                columns.has(LEAD_TIME) && columns.has(SPARES),
                Stream.concat(Stream.of(STOCK), OF_STOCK.stream()).toList());
    }

    /** For a group, its members must be in place. */
    void read(Block block, Row row, CellReader cells) {
        BlockStructure structure = Structures.structureOf(block);
        readCause(block, row, cells);
        boolean outside = saysNone(row) && !noneIsCrew;
        if (block instanceof Part && columns.isFilled(row, CREW) && !outside) {
            withOwnCrew.add(block.getName());
        }
        List<Part> unassigned = columns.isFilled(row, CREW, CREWS)
                ? Structures.parts(block).stream()
                        .filter(part -> part.getCrew() == null && !part.isOutsideRepair())
                        .toList()
                : List.of();
        unassigned.stream().filter(part -> !outside).forEach(part -> staffed.add(part.getName()));
        if (outside) {
            if (columns.isFilled(row, CREW_DETAILS)) {
                throw sheet.fault(
                        row, "the crew 'none' is an outside repair, which has no call-out, crew cost or discipline");
            }
            unassigned.forEach(part -> part.setOutsideRepair(true));
        } else if (columns.isFilled(row, CREW) || columns.isFilled(row, OF_CREW)) {
            Crew crew = named(
                    structure.getCrews(),
                    columns.isFilled(row, CREW) ? columns.cell(row, CREW) : "Crew",
                    SojournFactory.eINSTANCE::createCrew);
            // Beside crews that have names, the nameless one need not be the first.
            unassigned.stream()
                    .filter(part -> columns.isFilled(row, CREW)
                            || crew != structure.getCrews().get(0))
                    .forEach(part -> part.setCrew(crew));
            OF_CREW.forEach(column -> set(crew, row, column, cells));
        }

        if (columns.isFilled(row, STOCK) || columns.isFilled(row, OF_STOCK)) {
            Stock stock = named(
                    structure.getStocks(),
                    columns.isFilled(row, STOCK) ? columns.cell(row, STOCK) : block.getName(),
                    SojournFactory.eINSTANCE::createStock);
            Structures.parts(block).stream()
                    .filter(part -> part.getStock() == null)
                    .forEach(part -> part.setStock(stock));
            OF_STOCK.forEach(column -> set(stock, row, column, cells));
        }

        if (columns.isFilled(row, STANDBY)) {
            Standby standby = Standby.get(columns.cell(row, STANDBY).toLowerCase(Locale.ROOT));
            if (standby == null || !(block instanceof Group group)) {
                throw sheet.fault(
                        row,
                        standby == null
                                ? "the standby '" + Texts.shortened(columns.cell(row, STANDBY), 40)
                                        + "' is not cold, warm or hot"
                                : "'standby' applies to a parallel or k-of-n group, and not to a part");
            }
            group.setStandby(standby);
        }
    }

    /** Whether a group's row gives its parts a common cause or a stock. */
    boolean tiesParts(Row row) {
        return columns.isFilled(row, CCF, STOCK, SPARES) || columns.isFilled(row, MODELS);
    }

    /** Warns of parts without a crew, since an empty cell could also mean that no crew is needed. A single unnamed crew serves the whole plant. */
    void warnOfCrews(BlockStructure structure) {
        List<String> idle = Structures.parts(structure).stream()
                .filter(part -> Parts.life(part) == null)
                .map(Part::getName)
                .filter(withOwnCrew::contains)
                .distinct()
                .toList();
        if (!idle.isEmpty()) {
            warnings.accept(
                    "'crew' is not used for " + Texts.some(idle) + ": a part without a life law is never repaired");
        }
        List<Row> filled = sheet.rows().stream()
                .filter(row -> columns.isFilled(row, CREW, CREWS) && !saysNone(row))
                .toList();
        List<String> blank = Structures.parts(structure).stream()
                .filter(part -> Resources.crewOf(part) != null
                        && (Parts.repair(part) != null
                                || part.getStock() != null
                                || !part.getTest().isEmpty()))
                .filter(part -> part.getCrew() == null)
                .map(Part::getName)
                .filter(name -> !staffed.contains(name))
                .distinct()
                .toList();
        if (!blank.isEmpty()
                && (filled.size() > 1
                        || staffed.size() > 1
                        || filled.stream().anyMatch(row -> columns.isFilled(row, CREW)))) {
            warnings.accept("no crew is given for " + Texts.some(blank) + ", so the first is taken, "
                    + structure.getCrews().get(0).getName()
                    + "; for a repair that waits for no crew, write 'none' under 'crew'");
        }
    }

    private boolean saysNone(Row row) {
        return columns.cell(row, CREW).equalsIgnoreCase(PartColumns.NO_CREW);
    }

    private boolean hasCopies(Row row) {
        return !columns.cell(row, COPIES).matches("(1([.,]0*)?)?");
    }

    private void readCause(Block block, Row row, CellReader cells) {
        List<Column> models =
                MODELS.stream().filter(model -> columns.isFilled(row, model)).toList();
        if (!columns.isFilled(row, CCF) && models.isEmpty()) {
            return;
        }
        if (!columns.has(CCF) && block instanceof Part && !hasCopies(row)) {
            warnings.accept("'" + models.get(0).heading() + "' is not used for " + block.getName()
                    + ", which has neither copies nor a common-cause group under 'ccf'");
            return;
        }
        if (models.size() > 1
                || !columns.isFilled(row, CCF)
                        && block instanceof Part
                        && block.getCopies().isBlank()) {
            throw sheet.fault(
                    row,
                    models.size() > 1
                            ? "give only one of "
                                    + models.stream().map(Column::heading).collect(Collectors.joining(" and "))
                            : "'" + models.get(0).heading() + "' needs the name of a common-cause group under 'ccf'");
        }
        BlockStructure structure = Structures.structureOf(block);
        CommonCause cause = named(
                structure.getCommonCauses(),
                columns.isFilled(row, CCF) ? columns.cell(row, CCF) : block.getName() + " CCF",
                SojournFactory.eINSTANCE::createCommonCause);
        for (Part part : Structures.parts(block)) {
            if (part.getCommonCause() != null && part.getCommonCause() != cause) {
                throw sheet.fault(
                        row,
                        part.getName() + " is in the common-cause group "
                                + part.getCommonCause().getName() + " already");
            }
            part.setCommonCause(cause);
        }
        for (Column model : models) {
            if (!cause.getFactors().isEmpty() && !model.appliesTo(cause)) {
                throw sheet.fault(row, cause.getName() + " has another model of common cause in an earlier row");
            }
            cause.setModel(PartColumns.CAUSE_MODELS.get(model));
            set(cause, row, model, cells);
        }
    }

    private void set(NamedElement owner, Row row, Column column, CellReader cells) {
        if (!columns.isFilled(row, column)) {
            return;
        }
        EStructuralFeature feature = column.feature().orElseThrow();
        Row earlier = given.computeIfAbsent(owner, unused -> new HashMap<>()).putIfAbsent(feature, row);
        Object value = cells.value(row, column);
        if (earlier != null && !PartsTable.comparable(owner.eGet(feature)).equals(PartsTable.comparable(value))) {
            throw sheet.fault(
                    row,
                    "the '" + column.heading() + "' of " + owner.getName() + " differs from that in line "
                            + earlier.line());
        }
        owner.eSet(feature, value);
    }

    private <T extends NamedElement> T named(EList<T> list, String name, Supplier<T> create) {
        return list.get(indices.computeIfAbsent(list, unused -> new HashMap<>()).computeIfAbsent(name, unused -> {
            builder.add(list, create.get(), name);
            return list.size() - 1;
        }));
    }

    private void dropUnless(boolean wanted, List<Column> dependent) {
        if (!wanted) {
            columns.drop(dependent);
        }
    }
}
