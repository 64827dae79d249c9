package org.sojourn.analysis.blocks;

import java.util.List;
import java.util.Set;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Crew;
import org.sojourn.model.CrewRule;
import org.sojourn.model.Discipline;
import org.sojourn.model.blocks.Resources;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.RepairDiscipline;
import org.sojourn.plant.statespace.DisciplineEffect;

/** How a crew serves more jobs than it has repairers, as results name it. */
final class CrewRules {
    static final String KEY = "crewRule";

    private CrewRules() {}

    /** For JSON: the crews' rule, or "mixed". */
    static String name(List<Discipline> disciplines) {
        return Set.copyOf(disciplines).size() == 1 ? disciplines.get(0).getLiteral() : "mixed";
    }

    static RepairDiscipline discipline(Discipline chosen) {
        return switch (chosen) {
            case QUEUE -> RepairDiscipline.FIRST_COME_FIRST_SERVED;
            case PREEMPTIVE -> RepairDiscipline.PREEMPTIVE;
            case SHARED -> RepairDiscipline.SHARED_EFFORT;
        };
    }

    /** Warns of priorities that a crew's rule has no use for, and of a rule that needs some. */
    static void check(BlockStructure structure, Problems found) {
        for (Crew crew : structure.getCrews()) {
            if (crew.getDiscipline() == Discipline.QUEUE) {
                continue;
            }
            boolean ranked = Resources.users(crew).stream()
                    .anyMatch(part -> !part.getPriority().isBlank());
            if (crew.getDiscipline() == Discipline.SHARED && ranked) {
                found.warning(Place.of(crew), "it shares its effort evenly, so the priority of a part has no effect");
            } else if (crew.getDiscipline() == Discipline.PREEMPTIVE && !ranked) {
                found.warning(Place.of(crew), "its discipline has no effect, since none of its parts has a priority");
            }
        }
    }

    static RepairDiscipline discipline(CrewRule rule) {
        return rule == CrewRule.SHARED ? RepairDiscipline.SHARED_EFFORT : RepairDiscipline.FIRST_COME_FIRST_SERVED;
    }

    /** Warns of a rule that nobody chose, unless the other rule gives the same long run. */
    static void warnUnchosen(CrewRule taken, Plant plant, Place place, Outcome outcome, Progress progress) {
        CrewRule other = taken == CrewRule.SHARED ? CrewRule.QUEUE : CrewRule.SHARED;
        DisciplineEffect effect =
                DisciplineEffect.of(plant, discipline(taken), discipline(other), place.label(), progress);
        if (effect instanceof DisciplineEffect.None) {
            return;
        }
        String change = effect instanceof DisciplineEffect.Known known
                ? "gives a long-run unavailability of "
                        + Numbers.rounded(known.other().value(), 3) + " in place of "
                        + Numbers.rounded(known.taken().value(), 3)
                : "may give other figures, since the repairs differ";
        outcome.warnings()
                .add("no crew rule was chosen, so '" + taken.getLiteral() + "' is taken; the rule '"
                        + other.getLiteral() + "' " + change);
    }
}
