package org.sojourn.core;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which files make up a chain of PRISM or Storm. */
public final class ChainPaths {
    private static final Pattern NAME = Pattern.compile("(?i)(.*)\\.(tra|drn)(\\.gz|\\.xz)?");

    private ChainPaths() {}

    public static boolean isChain(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches();
    }

    public static boolean isDrn(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName()))
                .replaceFirst("$2")
                .equalsIgnoreCase("drn");
    }

    /** The file's name without .tra, .drn and .gz. */
    public static String stem(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).replaceFirst("$1");
    }

    /** The file beside this one with another ending, packed or not. Other spellings of x.tra, as in x.rows.tra, share x's. */
    public static Optional<Path> companion(Path file, String ending) {
        return Stream.of(stem(file), stem(file).replaceFirst("\\.(rows|exact)$", ""))
                .flatMap(stem ->
                        Stream.of("", ".gz", ".xz").map(packing -> file.resolveSibling(stem + ending + packing)))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The first rewards with this ending: x.srew, or else x1.srew. */
    public static Optional<Path> rewards(Path file, String ending) {
        return companion(file, ending).or(() -> numberedRewards(file, 1, ending));
    }

    /** PRISM numbers its reward structures, but x1.srew belongs to x1.tra if there is such a chain. */
    public static Optional<Path> numberedRewards(Path file, int number, String ending) {
        return companion(file, number + ending)
                .filter(found -> companion(file, number + ".tra").isEmpty());
    }

    /** A text that changes whenever one of the chain's files does. */
    public static String stamp(Path file) {
        return Stream.of(
                        Optional.of(file),
                        companion(file, ".lab"),
                        companion(file, ".sta"),
                        rewards(file, ".srew"),
                        rewards(file, ".trew"))
                .flatMap(Optional::stream)
                .map(each -> each.toAbsolutePath() + "/" + each.toFile().lastModified() + "/"
                        + each.toFile().length())
                .toList()
                .toString();
    }
}
