package org.sojourn.model.support;

import java.nio.file.Files;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.model.Study;

/**
 * The versions of the file format, and the steps from each to the next. A version only ever adds to the metamodel, so an
 * old file is read by today's, and a step then changes what has come to mean something else.
 */
final class Formats {
    private static final String STEM = "urn:sojourn:model:";

    /** The step from format 1 to 2 comes first. Format 3 gives nothing of format 2 another meaning. */
    private static final List<Consumer<Study>> STEPS = List.of(Formats::anchorChains, study -> {});

    private static final int CURRENT = STEPS.size() + 1;

    private Formats() {}

    static String namespace(int version) {
        return STEM + version;
    }

    /** Empty if the namespace is not Sojourn's; an error if it is, but of a version that cannot be read. */
    static OptionalInt versionOf(String namespace) {
        if (!namespace.startsWith(STEM)) {
            return OptionalInt.empty();
        }
        String version = namespace.substring(STEM.length());
        if (!version.matches("[1-9][0-9]{0,8}")) {
            throw new SojournException(
                    "the file is damaged: there is no format version '" + Texts.shortened(version, 20) + "'");
        }
        if (Integer.parseInt(version) > CURRENT) {
            throw new SojournException("the file has format version " + version + ", which needs a newer Sojourn");
        }
        return OptionalInt.of(Integer.parseInt(version));
    }

    static void upgrade(Study study, int version) {
        STEPS.subList(version - 1, STEPS.size()).forEach(step -> step.accept(study));
    }

    /** In format 1, a chain's relative path started from the working folder and not from the model's. */
    private static void anchorChains(Study study) {
        ChainLinks.change(
                study, file -> Files.exists(file) ? file.toAbsolutePath().toString() : file.toString());
    }
}
