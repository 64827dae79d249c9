package org.sojourn.analysis.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problem;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.core.expression.Expression;
import org.sojourn.core.expression.Scope;
import org.sojourn.equations.Equation;
import org.sojourn.equations.Formula;
import org.sojourn.model.Parameter;
import org.sojourn.model.Study;

/** The values of a study's parameters. Immutable; {@link #with} gives the variations that studies need. */
public final class Parameters implements Scope {
    private final Map<String, Definition> definitions;
    /** Every parameter after those that it uses. Circular ones, and those that use them, are missing. */
    private final List<String> order;

    private final List<Problem> standing;
    private final Map<String, Double> overrides;
    private final Map<String, Double> values = new HashMap<>();
    private final Problems problems = new Problems();

    private record Definition(Field field, List<String> uses) {}

    private Parameters(
            Map<String, Definition> definitions,
            List<String> order,
            List<Problem> standing,
            Map<String, Double> overrides) {
        this.definitions = definitions;
        this.order = order;
        this.standing = standing;
        this.overrides = overrides;
        problems.addAll(standing);
        for (String name : order) {
            double value = overrides.containsKey(name)
                    ? overrides.get(name)
                    : definitions.get(name).field.value(this, Double.NaN, problems);
            if (!Double.isNaN(value)) {
                values.put(name, value);
            }
        }
    }

    public static Parameters of(Study study) {
        Problems problems = new Problems();
        problems.checkNames(study.getParameters());
        Map<String, Definition> definitions = new LinkedHashMap<>();
        for (Parameter parameter : study.getParameters()) {
            Place place = Place.of(parameter);
            if (!parameter.getName().isBlank() && !Expression.isName(parameter.getName())) {
                problems.error(place, "a name starts with a letter and has only letters, digits and underscores");
            }
            if (parameter.getValue().isBlank()) {
                problems.error(place, "it has no value");
            }
            Field field = Field.parse(place, "value", parameter.getValue(), problems);
            Expression expression = field.expression();
            definitions.putIfAbsent(
                    parameter.getName(),
                    new Definition(
                            field,
                            expression == null
                                    ? List.of()
                                    : expression.names().stream()
                                            .map(Expression.Name::name)
                                            .distinct()
                                            .toList()));
        }
        List<String> order = order(definitions, problems);
        return new Parameters(definitions, order, problems.list(), Map.of());
    }

    /** The same parameters with some set to other values; those derived from them follow. */
    public Parameters with(Map<String, Double> changes) {
        changes.keySet().forEach(this::require);
        Map<String, Double> all = new HashMap<>(overrides);
        all.putAll(changes);
        return new Parameters(definitions, order, standing, all);
    }

    /** In the order of the parameter table. */
    public List<String> names() {
        return List.copyOf(definitions.keySet());
    }

    /** What each parameter is defined as, each after those that it uses. */
    public Map<String, Formula> formulas() {
        Map<String, Formula> formulas = new LinkedHashMap<>();
        order.forEach(name -> formulas.put(name, definitions.get(name).field.formula(Formula.ZERO)));
        return formulas;
    }

    /** The same, as lines of a derivation. */
    public List<Equation> equations() {
        return formulas().entrySet().stream()
                .map(entry -> new Equation(new Formula.Parameter(entry.getKey()), entry.getValue()))
                .toList();
    }

    /** These names, and those of all the parameters that their definitions use. */
    public Set<String> behind(Collection<String> names) {
        Set<String> found = new HashSet<>(names);
        for (int i = order.size() - 1; i >= 0; i--) {
            if (found.contains(order.get(i))) {
                found.addAll(definitions.get(order.get(i)).uses);
            }
        }
        return found;
    }

    /** NaN if the parameter is in error or unknown. */
    public double value(String name) {
        return values.getOrDefault(name, Double.NaN);
    }

    public List<Problem> problems() {
        return problems.list();
    }

    public void require(String name) {
        if (!definitions.containsKey(name)) {
            throw new SojournException("there is no parameter '" + name + "'"
                    + (definitions.isEmpty() ? "" : "; the model has " + Texts.some(definitions.keySet())));
        }
    }

    /** The value of a text typed for a study, such as a time or a bound. */
    public double evaluate(String what, String text) {
        return evaluate(what, text, Domain.ANY);
    }

    public double evaluate(String what, String text, Domain domain) {
        try {
            return domain.require(Expression.parse(text).evaluate(this));
        } catch (SojournException e) {
            throw new SojournException(what + " \"" + Texts.shortened(text.strip(), 80) + "\": " + e.getMessage(), e);
        }
    }

    @Override
    public double valueOf(Expression.Name name) {
        if (values.containsKey(name.name())) {
            return values.get(name.name());
        }
        throw definitions.containsKey(name.name()) ? new Problems.AlreadyReported() : name.unknown();
    }

    private static List<String> order(Map<String, Definition> definitions, Problems problems) {
        Map<String, Set<String>> waiting = new LinkedHashMap<>();
        Map<String, List<String>> users = new HashMap<>();
        definitions.forEach((name, definition) -> {
            waiting.put(
                    name,
                    definition.uses.stream()
                            .filter(definitions::containsKey)
                            .collect(Collectors.toCollection(LinkedHashSet::new)));
            definition.uses.forEach(used ->
                    users.computeIfAbsent(used, key -> new ArrayList<>()).add(name));
        });
        List<String> order = definitions.keySet().stream()
                .filter(name -> waiting.get(name).isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < order.size(); i++) {
            for (String user : users.getOrDefault(order.get(i), List.of())) {
                if (waiting.get(user).remove(order.get(i)) && waiting.get(user).isEmpty()) {
                    order.add(user);
                }
            }
        }
        Set<String> seen = new HashSet<>(order);
        for (String start : definitions.keySet()) {
            List<String> path = new ArrayList<>();
            String name = start;
            for (; seen.add(name); name = waiting.get(name).iterator().next()) {
                path.add(name);
            }
            List<String> cycle = path.subList(path.contains(name) ? path.indexOf(name) : path.size(), path.size());
            String message = "circular definition: " + Texts.shortened(String.join(" → ", cycle), 200) + " → " + name;
            cycle.forEach(member -> problems.error(definitions.get(member).field.place(), message));
        }
        return order;
    }
}
