package org.sojourn.model.support;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.SojournException;
import org.sojourn.core.law.LawExpression;
import org.sojourn.core.law.LawKind;
import org.sojourn.model.DraftLaw;
import org.sojourn.model.Law;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.SojournPackage.Literals;

/**
 * Converts between a law as typed and as a model object.
 */
public final class Laws {
    private Laws() {}

    /** Never fails: text that is not a law becomes a draft, which validation reports. */
    public static Law parse(String text) {
        try {
            LawExpression law = LawExpression.parse(text);
            return create(law.kind(), law.sources());
        } catch (SojournException e) {
            DraftLaw draft = SojournFactory.eINSTANCE.createDraftLaw();
            draft.setText(text.strip());
            return draft;
        }
    }

    public static Law create(LawKind kind, List<String> arguments) {
        Law law = (Law) EcoreUtil.create(eClass(kind));
        for (int i = 0; i < arguments.size(); i++) {
            law.eSet(law.eClass().getEAttributes().get(i), arguments.get(i));
        }
        return law;
    }

    /** A draft or a missing law counts as an exponential one, whose rate is the text. */
    public static LawKind kind(@Nullable Law law) {
        return Arrays.stream(LawKind.values())
                .filter(kind -> eClass(kind).isInstance(law))
                .findFirst()
                .orElse(LawKind.EXPONENTIAL);
    }

    /** The class whose attributes are the law's arguments, in their order. */
    public static EClass eClass(LawKind kind) {
        return switch (kind) {
            case EXPONENTIAL -> Literals.EXPONENTIAL_LAW;
            case WEIBULL -> Literals.WEIBULL_LAW;
            case FIXED -> Literals.FIXED_LAW;
            case DN -> Literals.DN_LAW;
            case DM -> Literals.DM_LAW;
            case LOGNORMAL -> Literals.LOGNORMAL_LAW;
            case GAMMA -> Literals.GAMMA_LAW;
            case ERLANG -> Literals.ERLANG_LAW;
            case NORMAL -> Literals.NORMAL_LAW;
            case UNIFORM -> Literals.UNIFORM_LAW;
            case EVERY -> Literals.EVERY_LAW;
        };
    }

    public static List<String> arguments(@Nullable Law law) {
        return law == null
                ? List.of("")
                : law.eClass().getEAttributes().stream()
                        .map(argument -> (String) law.eGet(argument))
                        .toList();
    }

    /** The law as it is typed; empty if there is none. */
    public static String text(@Nullable Law law) {
        return kind(law).write(arguments(law));
    }
}
