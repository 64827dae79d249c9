package org.sojourn.analysis.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;
import org.sojourn.core.law.LawExpression;
import org.sojourn.fielddata.JointSpread;

/**
 * The uncertainty of a fit, as the element that took its law keeps it. The data may be deleted afterwards.
 *
 * @param law as it was applied; the spread holds only while the element still has it
 */
public record StoredFit(String law, long failures, JointSpread spread) {
    /** Empty if the text is none. */
    public static Optional<StoredFit> parse(String text) {
        try {
            String[] parts = text.split("; ");
            double[] numbers = Arrays.stream(parts[2].split(" "))
                    .mapToDouble(Double::parseDouble)
                    .filter(Double::isFinite)
                    .toArray();
            int size = JointSpread.SCORES;
            return Optional.of(new StoredFit(
                            parts[0],
                            Long.parseLong(parts[1]),
                            new JointSpread(
                                    LawExpression.parse(parts[0]).kind(),
                                    Arrays.copyOf(numbers, size),
                                    IntStream.rangeClosed(1, size)
                                            .mapToObj(row -> Arrays.copyOfRange(numbers, row * size, (row + 1) * size))
                                            .toArray(double[][]::new))))
                    .filter(fit -> numbers.length == size * (size + 1));
        } catch (IndexOutOfBoundsException | IllegalArgumentException | SojournException e) {
            return Optional.empty();
        }
    }

    String text() {
        return law + "; " + failures + "; "
                + Stream.concat(Stream.of(spread.forms()), Arrays.stream(spread.locations()))
                        .flatMapToDouble(Arrays::stream)
                        .mapToObj(value -> Numbers.rounded(value, 7))
                        .collect(Collectors.joining(" "));
    }
}
