package org.sojourn.analysis.blocks;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.analysis.input.Domain;
import org.sojourn.analysis.input.Fields;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.input.ParsedPhase;
import org.sojourn.analysis.parts.ParsedCause;
import org.sojourn.analysis.parts.ParsedLaw;
import org.sojourn.analysis.parts.ParsedPart;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.core.Instances;
import org.sojourn.core.Texts;
import org.sojourn.core.law.Fixed;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Crew;
import org.sojourn.model.Discipline;
import org.sojourn.model.Element;
import org.sojourn.model.Group;
import org.sojourn.model.Law;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Part;
import org.sojourn.model.Phase;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.parts.Parts;
import org.sojourn.model.support.DiagramUse;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.ParameterUses;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;

/** What ties a structure's parts together, parsed once: common causes, crews, stocks and phases. */
final class ParsedPlant {
    final Map<String, ParsedCause> causes = new LinkedHashMap<>();
    final List<Supply> crews;
    final List<Discipline> disciplines;
    final List<Supply> stocks;
    final List<ParsedPhase> phases;
    /** Per phase; empty where the mission's own drawing holds. */
    final List<Optional<Arrangement>> arrangements;

    final boolean cyclic;
    /** Whether each part is given by its availability, so that the chance of working is the availability of the whole. */
    final boolean ofAvailabilities;

    /** Per field that has one value for the whole mission, the parameters that it names. */
    private final Map<Place, Set<String>> fixedUses = new HashMap<>();

    private final Map<String, Integer> numbers = new HashMap<>();

    /** A crew with its call-out, or a stock with its lead time. */
    record Supply(String name, Fields fields, Optional<ParsedLaw> delay) {}

    ParsedPlant(BlockStructure structure, List<ParsedPart> parts, Problems found) {
        List.of(
                        structure.getTypes(),
                        structure.getCommonCauses(),
                        structure.getCrews(),
                        structure.getStocks(),
                        structure.getPhases())
                .forEach(found::checkNames);
        ofAvailabilities = checkAvailabilities(structure, found);
        structure.getCommonCauses().forEach(group -> causes.put(group.getId(), ParsedCause.of(group, found)));
        crews = structure.getCrews().stream()
                .map(crew -> supply(
                        crew,
                        structure.getCrews().indexOf(crew),
                        "call-out",
                        crew.getCallOut(),
                        found,
                        Literals.CREW__SIZE,
                        Literals.CREW__COST))
                .toList();
        disciplines = structure.getCrews().stream().map(Crew::getDiscipline).toList();
        CrewRules.check(structure, found);
        stocks = IntStream.range(0, structure.getStocks().size())
                .mapToObj(i -> supply(
                        structure.getStocks().get(i),
                        i,
                        "lead time",
                        structure.getStocks().get(i).getLeadTime(),
                        found,
                        Literals.STOCK__SPARES,
                        Literals.STOCK__SPARE_COST,
                        Literals.STOCK__HOLDING_COST))
                .toList();
        stocks.stream()
                .filter(stock -> stock.delay.isEmpty())
                .forEach(stock -> found.error(stock.fields.place(), "its lead time is missing"));
        phases = structure.getPhases().stream()
                .map(phase -> ParsedPhase.of(phase, Map.of(), found))
                .toList();
        arrangements = structure.getPhases().stream()
                .map(phase -> arrangement(phase, structure, parts, found))
                .toList();
        cyclic = structure.isCyclic();
        if (!phases.isEmpty()) {
            Structures.parts(structure).stream()
                    .filter(part -> part.getBehaviour() != null)
                    .forEach(part -> fixedUses.put(
                            Place.of(part)
                                    .field("state graph", part.getBehaviour().getName()),
                            ParameterUses.in(part.getBehaviour(), DiagramUse.PART_BEHAVIOUR)));
            Stream.of(List.of(structure.getRoot()), structure.getCrews(), structure.getStocks())
                    .flatMap(List::stream)
                    .forEach(this::findFixed);
        }
    }

    /** The parameters within each phase; those given if there is none. */
    List<Parameters> scopes(Parameters values, Problems problems) {
        List<Parameters> scopes = phases.isEmpty()
                ? List.of(values)
                : phases.stream().map(phase -> phase.within(values, problems)).toList();
        fixedUses.forEach(
                (part, names) -> changed(names, values, scopes)
                        .ifPresent(
                                name -> problems.error(
                                        part,
                                        "a phase changes " + name
                                                + ", but only lives, repairs, k and common-cause factors can follow a phase; give this a parameter of its own")));
        return scopes;
    }

    List<Double> durations(Parameters values, Problems problems) {
        return phases.isEmpty()
                ? List.of(Double.POSITIVE_INFINITY)
                : phases.stream()
                        .map(phase -> phase.duration().value(values, 1, Domain.POSITIVE, problems))
                        .toList();
    }

    FailureBehaviour.Support support(ParsedPart part, Parameters values, Problems problems) {
        return new FailureBehaviour.Support(
                numbers.getOrDefault(part.crew(), -1),
                part.fields()
                        .get(Literals.PART__PRIORITY)
                        .value(values, Double.POSITIVE_INFINITY, Domain.NOT_NEGATIVE, problems),
                part.stock().isEmpty() ? List.of() : List.of(numbers.get(part.stock())),
                part.fields().amount(Literals.PART__REPAIR_COST, values, problems),
                part.fields().amount(Literals.PART__TEST_COST, values, problems));
    }

    List<Plant.Crew> crews(Parameters values, Problems problems) {
        return IntStream.range(0, crews.size())
                .mapToObj(number -> crew(crews.get(number), disciplines.get(number), values, problems))
                .toList();
    }

    private static Plant.Crew crew(Supply crew, Discipline discipline, Parameters values, Problems problems) {
        return new Plant.Crew(
                (int) crew.fields.required(Literals.CREW__SIZE, values, Domain.COUNT, problems),
                delay(crew, values, problems),
                crew.fields.amount(Literals.CREW__COST, values, problems),
                CrewRules.discipline(discipline));
    }

    List<Plant.Stock> stocks(Parameters values, Problems problems) {
        return stocks.stream()
                .map(stock -> new Plant.Stock(
                        (int) stock.fields.required(Literals.STOCK__SPARES, values, Domain.WHOLE, problems),
                        delay(stock, values, problems),
                        stock.fields.amount(Literals.STOCK__SPARE_COST, values, problems),
                        stock.fields.amount(Literals.STOCK__HOLDING_COST, values, problems)))
                .toList();
    }

    private void findFixed(Element root) {
        ParameterUses.forEachText(root, (object, attribute, text) -> {
            if (!text.isBlank()
                    && attribute != Literals.GROUP__K
                    && !(object instanceof Law && object.eContainer() instanceof Part)) {
                Element owner = (Element) (object instanceof Law ? object.eContainer() : object);
                fixedUses.put(Place.of(owner).field(Fields.title(attribute), text), ParameterUses.in(text));
            }
        });
    }

    private static TimeLaw delay(Supply supply, Parameters values, Problems problems) {
        return supply.delay.flatMap(law -> law.evaluate(values, problems)).orElse(new Fixed(0));
    }

    private static Optional<String> changed(Set<String> names, Parameters values, List<Parameters> scopes) {
        return names.stream()
                .filter(name ->
                        scopes.stream().anyMatch(scope -> Double.compare(scope.value(name), values.value(name)) != 0))
                .findFirst();
    }

    private Supply supply(
            NamedElement element,
            int number,
            String delay,
            @Nullable Law law,
            Problems found,
            EAttribute... attributes) {
        numbers.put(element.getId(), number);
        return new Supply(
                element.getName(),
                new Fields(element, found, attributes),
                ParsedLaw.of(Place.of(element), delay, law, found));
    }

    /** A phase's drawing gives only the arrangement. Its parts are those of the mission, by their names. */
    private static Optional<Arrangement> arrangement(
            Phase phase, BlockStructure mission, List<ParsedPart> parts, Problems found) {
        BlockStructure drawing = phase.getStructure();
        if (drawing == null || drawing == mission) {
            return Optional.empty();
        }
        Map<String, Part> known = Structures.parts(mission).stream()
                .collect(Collectors.toMap(Part::getName, part -> part, (first, other) -> first));
        List<String> strangers = Structures.parts(drawing).stream()
                .map(Part::getName)
                .filter(name -> !known.containsKey(name))
                .distinct()
                .toList();
        if (!strangers.isEmpty()) {
            found.error(
                    Place.of(phase),
                    "its structure has parts that the mission's drawing lacks: " + Texts.some(strangers));
            return Optional.empty();
        }
        List<String> unlike = Structures.parts(drawing).stream()
                .filter(part ->
                        Parts.difference(known.get(part.getName()), part).isPresent())
                .map(Part::getName)
                .distinct()
                .toList();
        if (!unlike.isEmpty()) {
            found.warning(
                    Place.of(phase),
                    "its structure gives other data for " + Texts.some(unlike)
                            + "; those of the mission's drawing hold, and a phase changes them through parameters");
        }
        if (!standby(mission).equals(standby(drawing))) {
            found.warning(
                    Place.of(phase),
                    "its structure differs from the mission's drawing in its standby groups. That drawing says who waits, so a cold spare does not age even where this phase needs it");
        }
        return Optional.of(new Arrangement(drawing, parts, found));
    }

    private static Set<List<Object>> standby(BlockStructure structure) {
        return Instances.of(Group.class, Ids.elements(structure)).stream()
                .filter(Structures::standsBy)
                .map(group -> List.<Object>of(
                        group.getStandby(),
                        group.getDormancy(),
                        group.getSwitchFailure(),
                        Structures.parts(group).stream().map(Part::getName).toList()))
                .collect(Collectors.toSet());
    }

    private static boolean checkAvailabilities(BlockStructure structure, Problems found) {
        List<Part> all = Structures.parts(structure);
        List<Part> given = all.stream()
                .filter(part ->
                        part.isOfAvailability() && !part.getReliability().isBlank())
                .toList();
        if (!given.isEmpty() && given.size() < all.size()) {
            found.warning(
                    Place.of(structure),
                    "only an availability is given for "
                            + Texts.some(
                                    given.stream().map(Part::getName).distinct().toList())
                            + ", so such a part counts as up or down for good: that is right for the availability, but not for frequencies, mean times or the reliability");
        }
        return !all.isEmpty() && given.size() == all.size();
    }
}
