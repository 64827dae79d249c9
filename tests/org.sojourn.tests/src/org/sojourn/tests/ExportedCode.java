package org.sojourn.tests;

import java.nio.file.Path;
import java.util.Arrays;

/** Runs a model's exported code and returns the numbers of an expression in it. */
public final class ExportedCode {
    private ExportedCode() {}

    public static double[] python(Path model, String values) {
        return numbers(Scratch.python(
                Cli.text("equations", model, "--format", "python") + "\nprint('RESULT', *" + values + ")\n"));
    }

    public static double[] octave(Path model, String values) {
        return numbers(Scratch.execute(
                "octave-cli",
                "--no-init-file",
                "--quiet",
                Scratch.file(
                        "m",
                        Cli.text("equations", model, "--format", "octave") + "\nfprintf('RESULT'); fprintf(' %.17g', "
                                + values + ");\n")));
    }

    private static double[] numbers(String printed) {
        return Arrays.stream(
                        printed.substring(printed.indexOf("RESULT") + 6).strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
