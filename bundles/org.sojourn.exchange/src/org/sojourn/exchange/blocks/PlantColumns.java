package org.sojourn.exchange.blocks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.Numbers;
import org.sojourn.core.Texts;
import org.sojourn.exchange.table.ImportedTexts;
import org.sojourn.exchange.table.LawColumns;
import org.sojourn.exchange.table.Row;
import org.sojourn.exchange.table.Sheet;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.CauseModel;
import org.sojourn.model.CommonCause;
import org.sojourn.model.Crew;
import org.sojourn.model.ExponentialLaw;
import org.sojourn.model.Group;
import org.sojourn.model.Law;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Part;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.Standby;
import org.sojourn.model.Stock;
import org.sojourn.model.blocks.Resources;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.support.Laws;
import org.sojourn.model.support.StudyBuilder;

/**
 * The columns of a table of parts that tie parts together: common causes, standby, crews and stocks. The rows that name
 * one group, crew or stock may each give some of its data, but must not disagree.
 */
final class PlantColumns {
    /** As they are written, in this order. */
    static final List<String> HEADINGS = List.of(
            "standby",
            "ccf",
            "beta",
            "mgl",
            "alpha",
            "alpha staggered",
            "phi",
            "crew",
            "crews",
            "call-out",
            "crew cost",
            "stock",
            "spares",
            "lead time",
            "spare cost",
            "holding cost");

    private static final String NO_CREW = "none";
    private static final double LARGEST_USUAL_BETA = 0.3;
    private static final List<String> MODELS = HEADINGS.subList(2, 7);

    private final Sheet sheet;
    private final StudyBuilder builder;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<EObject, Map<EStructuralFeature, Row>> given = new HashMap<>();

    /** The parts for which a row says who repairs them. */
    private final Set<String> staffed = new HashSet<>();

    /** The parts whose own rows name a crew. */
    private final Set<String> withOwnCrew = new HashSet<>();

    private final Consumer<String> warnings;
    private final int copies;

    /** Whether any row gives the crew "none" a size, and so means a crew of that name. */
    private final boolean noneIsCrew;

    /** A heading that is common in other tables counts only beside the one that it goes with. */
    PlantColumns(Sheet sheet, StudyBuilder builder, Predicate<Row> isGroup, Consumer<String> warnings) {
        this.warnings = warnings;
        this.builder = builder;
        this.sheet = sheet;
        Map<String, List<String>> synonyms = Map.of(
                "ccf",
                List.of("common cause", "ccf group"),
                "beta",
                List.of("β", "beta factor"),
                "call-out",
                List.of("callout", "call out"),
                "lead time",
                List.of("leadtime", "lead-time"));
        HEADINGS.forEach(heading -> columns.put(
                heading,
                sheet.column(Stream.concat(Stream.of(heading), synonyms.getOrDefault(heading, List.of()).stream())
                        .toArray(String[]::new))));
        copies = sheet.column("copies");
        // Beside a scale, or above 1 where it is not in per cent, beta is the shape of a Weibull law.
        double beta = sheet.rows().stream()
                .filter(row -> has(row, "beta") && !sheet.isPerCentByHeading(row, columns.get("beta")))
                .map(row -> row.cell(columns.get("beta")).replace(',', '.'))
                .filter(cell -> cell.matches("[0-9]*\\.?[0-9]+"))
                .mapToDouble(Double::parseDouble)
                .max()
                .orElse(0);
        boolean onSeveral = beta <= 1
                && sheet.columns(List.of("eta", "η", "scale")).length == 0
                && sheet.rows().stream()
                        .anyMatch(row -> (isGroup.test(row) || hasCopies(row))
                                && MODELS.stream().anyMatch(model -> has(row, model)));
        if (onSeveral && columns.get("ccf") < 0 && beta > LARGEST_USUAL_BETA) {
            warnings.accept(
                    "'beta' is read as the share of failures that have a common cause, and " + Numbers.rounded(beta, 6)
                            + " is very high for that; if it is a Weibull shape, write the life as weibull(shape, scale)");
        }
        dropUnless(columns.get("ccf") >= 0 || onSeveral, MODELS);
        dropUnless(columns.get("crews") >= 0, List.of("call-out", "crew cost"));
        dropUnless(
                columns.get("crews") >= 0 || sheet.rows().stream().allMatch(row -> !has(row, "crew") || saysNone(row)),
                List.of("crew"));
        noneIsCrew = sheet.rows().stream().anyMatch(row -> saysNone(row) && has(row, "crews"));
        if (noneIsCrew) {
            warnings.accept(
                    "'none' under 'crew' is given a size, so it is read as the name of a crew, and not as an outside repair");
        }
        dropUnless(
                columns.get("lead time") >= 0 && columns.get("spares") >= 0,
                List.of("stock", "spares", "lead time", "spare cost", "holding cost"));
    }

    IntStream all() {
        return columns.values().stream().mapToInt(column -> column);
    }

    IntStream numbers() {
        return Stream.of("beta", "crews", "call-out", "crew cost", "spares", "lead time", "spare cost", "holding cost")
                .mapToInt(columns::get);
    }

    /** What an export has in these columns. */
    static Stream<String> cells(Block block) {
        Map<String, String> cells = new HashMap<>();
        if (block instanceof Group group && group.getStandby() != Standby.HOT) {
            cells.put("standby", group.getStandby().getLiteral());
        }
        if (block instanceof Part part) {
            CommonCause cause = part.getCommonCause();
            Crew crew = Resources.crewOf(part);
            Stock stock = part.getStock();
            cells.putAll(
                    cause == null
                            ? Map.of()
                            : Map.of(
                                    "ccf",
                                    cause.getName(),
                                    MODELS.get(cause.getModel().getValue()),
                                    cause.getFactors()));
            cells.putAll(
                    crew == null
                            ? Map.of("crew", part.isOutsideRepair() ? NO_CREW : "")
                            : Map.of(
                                    "crew",
                                    nameOf(crew),
                                    "crews",
                                    crew.getSize(),
                                    "call-out",
                                    written(crew.getCallOut()),
                                    "crew cost",
                                    crew.getCost()));
            cells.putAll(
                    stock == null
                            ? Map.of()
                            : Map.of(
                                    "stock",
                                    stock.getName(),
                                    "spares",
                                    stock.getSpares(),
                                    "lead time",
                                    written(stock.getLeadTime()),
                                    "spare cost",
                                    stock.getSpareCost(),
                                    "holding cost",
                                    stock.getHoldingCost()));
        }
        return HEADINGS.stream().map(heading -> cells.getOrDefault(heading, ""));
    }

    /** In a table, "none" is an outside repair. */
    static String nameOf(Crew crew) {
        return crew.getName().strip().equalsIgnoreCase(NO_CREW) ? crew.getName() + " (crew)" : crew.getName();
    }

    /** For a group, its members must be in place. */
    void read(Block block, Row row, ImportedTexts texts, LawColumns laws) {
        BlockStructure structure = Structures.structureOf(block);
        readCause(block, row, texts);
        boolean outside = saysNone(row) && !noneIsCrew;
        if (block instanceof Part && has(row, "crew") && !outside) {
            withOwnCrew.add(block.getName());
        }
        List<Part> unassigned = has(row, "crew", "crews")
                ? Structures.parts(block).stream()
                        .filter(part -> part.getCrew() == null && !part.isOutsideRepair())
                        .toList()
                : List.of();
        unassigned.stream().filter(part -> !outside).forEach(part -> staffed.add(part.getName()));
        if (outside) {
            if (has(row, "call-out", "crew cost")) {
                throw sheet.fault(row, "the crew 'none' is an outside repair, which has no call-out and no crew cost");
            }
            unassigned.forEach(part -> part.setOutsideRepair(true));
        } else if (has(row, "crew", "crews", "call-out", "crew cost")) {
            Crew crew = named(
                    structure.getCrews(),
                    has(row, "crew") ? cell(row, "crew") : "Crew",
                    SojournFactory.eINSTANCE::createCrew);
            // Beside crews that have names, the nameless one need not be the first.
            unassigned.stream()
                    .filter(part ->
                            has(row, "crew") || crew != structure.getCrews().get(0))
                    .forEach(part -> part.setCrew(crew));
            set(crew, Literals.CREW__SIZE, texts.expression(row, columns.get("crews")), row, "crews");
            set(crew, Literals.CREW__CALL_OUT, laws.delay(row, columns.get("call-out")), row, "call-out");
            set(crew, Literals.CREW__COST, laws.converted(row, columns.get("crew cost")), row, "crew cost");
        }

        if (has(row, "stock", "spares", "lead time", "spare cost", "holding cost")) {
            Stock stock = named(
                    structure.getStocks(),
                    has(row, "stock") ? cell(row, "stock") : block.getName(),
                    SojournFactory.eINSTANCE::createStock);
            Structures.parts(block).stream()
                    .filter(part -> part.getStock() == null)
                    .forEach(part -> part.setStock(stock));
            set(stock, Literals.STOCK__SPARES, texts.expression(row, columns.get("spares")), row, "spares");
            set(stock, Literals.STOCK__LEAD_TIME, laws.delay(row, columns.get("lead time")), row, "lead time");
            set(stock, Literals.STOCK__SPARE_COST, texts.expression(row, columns.get("spare cost")), row, "spare cost");
            set(
                    stock,
                    Literals.STOCK__HOLDING_COST,
                    laws.converted(row, columns.get("holding cost")),
                    row,
                    "holding cost");
        }

        if (has(row, "standby")) {
            Standby standby = Standby.get(cell(row, "standby").toLowerCase(Locale.ROOT));
            if (standby == null || !(block instanceof Group group)) {
                throw sheet.fault(
                        row,
                        standby == null
                                ? "the standby '" + Texts.shortened(cell(row, "standby"), 40)
                                        + "' is not cold, warm or hot"
                                : "'standby' applies to a parallel or k-of-n group, and not to a part");
            }
            group.setStandby(standby);
        }
    }

    /** Whether a group's row gives its parts a common cause or a stock. */
    boolean tiesParts(Row row) {
        return has(row, "ccf", "stock", "spares") || MODELS.stream().anyMatch(model -> has(row, model));
    }

    /** An empty cell is as likely to mean that a part waits for nobody. One nameless number of crews is for the whole plant. */
    void warnOfCrews(BlockStructure structure) {
        List<String> idle = Structures.parts(structure).stream()
                .filter(part -> part.getLife() == null)
                .map(Part::getName)
                .filter(withOwnCrew::contains)
                .distinct()
                .toList();
        if (!idle.isEmpty()) {
            warnings.accept(
                    "'crew' is not used for " + Texts.some(idle) + ": a part without a life law is never repaired");
        }
        List<Row> filled = sheet.rows().stream()
                .filter(row -> has(row, "crew", "crews") && !saysNone(row))
                .toList();
        List<String> blank = Structures.parts(structure).stream()
                .filter(part -> Resources.crewOf(part) != null
                        && (part.getRepair() != null
                                || part.getStock() != null
                                || !part.getTest().isEmpty()))
                .filter(part -> part.getCrew() == null)
                .map(Part::getName)
                .filter(name -> !staffed.contains(name))
                .distinct()
                .toList();
        if (!blank.isEmpty()
                && (filled.size() > 1 || staffed.size() > 1 || filled.stream().anyMatch(row -> has(row, "crew")))) {
            warnings.accept("no crew is given for " + Texts.some(blank) + ", so the first is taken, "
                    + structure.getCrews().get(0).getName()
                    + "; for a repair that waits for no crew, write 'none' under 'crew'");
        }
    }

    private boolean saysNone(Row row) {
        return cell(row, "crew").equalsIgnoreCase(NO_CREW);
    }

    private boolean hasCopies(Row row) {
        return !row.cell(copies).matches("(1([.,]0*)?)?");
    }

    private void readCause(Block block, Row row, ImportedTexts texts) {
        List<String> models = MODELS.stream().filter(model -> has(row, model)).toList();
        if (!has(row, "ccf") && models.isEmpty()) {
            return;
        }
        if (columns.get("ccf") < 0 && block instanceof Part && !hasCopies(row)) {
            warnings.accept("'" + models.get(0) + "' is not used for " + block.getName()
                    + ", which has neither copies nor a common-cause group under 'ccf'");
            return;
        }
        if (models.size() > 1
                || !has(row, "ccf")
                        && block instanceof Part
                        && block.getCopies().isBlank()) {
            throw sheet.fault(
                    row,
                    models.size() > 1
                            ? "give only one of " + String.join(" and ", models)
                            : "'" + models.get(0) + "' needs the name of a common-cause group under 'ccf'");
        }
        BlockStructure structure = Structures.structureOf(block);
        CommonCause cause = named(
                structure.getCommonCauses(),
                has(row, "ccf") ? cell(row, "ccf") : block.getName() + " CCF",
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
        for (String model : models) {
            if (!cause.getFactors().isEmpty() && cause.getModel().getValue() != MODELS.indexOf(model)) {
                throw sheet.fault(row, cause.getName() + " has another model of common cause in an earlier row");
            }
            cause.setModel(CauseModel.get(MODELS.indexOf(model)));
            set(
                    cause,
                    Literals.COMMON_CAUSE__FACTORS,
                    model.equals("beta") ? texts.share(row, columns.get(model)) : texts.shares(row, columns.get(model)),
                    row,
                    model);
        }
    }

    private void set(NamedElement owner, EStructuralFeature feature, String text, Row row, String heading) {
        if (text.isEmpty()) {
            return;
        }
        Row earlier = given.computeIfAbsent(owner, unused -> new HashMap<>()).putIfAbsent(feature, row);
        Object value = feature instanceof EReference ? Laws.parse(text) : text;
        if (earlier != null && !PartsTable.comparable(owner.eGet(feature)).equals(PartsTable.comparable(value))) {
            throw sheet.fault(
                    row,
                    "the '" + heading + "' of " + owner.getName() + " differs from that in line " + earlier.line());
        }
        owner.eSet(feature, value);
    }

    private <T extends NamedElement> T named(EList<T> list, String name, Supplier<T> create) {
        return list.stream()
                .filter(element -> element.getName().equals(name))
                .findFirst()
                .orElseGet(() -> builder.add(list, create.get(), name));
    }

    /** A bare number there is a time, so a rate has to say that it is one. */
    private static String written(@Nullable Law law) {
        return law instanceof ExponentialLaw ? "exponential(" + Laws.text(law) + ")" : Laws.text(law);
    }

    private void dropUnless(boolean wanted, List<String> headings) {
        headings.stream().filter(heading -> !wanted).forEach(heading -> columns.put(heading, -1));
    }

    private boolean has(Row row, String... headings) {
        return Arrays.stream(headings).anyMatch(heading -> !cell(row, heading).isEmpty());
    }

    private String cell(Row row, String heading) {
        return row.cell(columns.get(heading));
    }
}
