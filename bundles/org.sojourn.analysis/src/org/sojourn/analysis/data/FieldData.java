package org.sojourn.analysis.data;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.analysis.result.Data;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;
import org.sojourn.core.TimeUnits;
import org.sojourn.fielddata.Limits;
import org.sojourn.model.DataMethod;
import org.sojourn.model.DataStudy;

/**
 * A failure log, or a series of readings.
 *
 * @param times between failures, or of the readings
 * @param values 1 for a failure and 0 for a survivor, or the readings
 * @param unit of the times; empty if it is not known
 * @param start the date and time at time 0, in ISO form; empty if the data had no dates
 * @param place names the source of a row, by its index, for messages
 */
public record FieldData(double[] times, double[] values, String unit, String start, IntFunction<String> place) {
    private static final int MOST_PLOTTED = 1500;

    public static FieldData of(DataStudy study, String unit) {
        FieldData data = new FieldData(
                numbers(study.getTimeData()),
                numbers(study.getValueData()),
                study.getUnit().isEmpty() ? unit : study.getUnit(),
                study.getStart(),
                index -> "entry " + (index + 1));
        boolean log = study.getMethod() != DataMethod.MONITOR;
        if (data.times.length != data.values.length
                || IntStream.range(0, data.times.length)
                        .anyMatch(i -> !Double.isFinite(data.times[i] + data.values[i])
                                || (log ? data.times[i] < 0 : i > 0 && data.times[i] < data.times[i - 1]))) {
            throw damaged();
        }
        return data.in(unit);
    }

    public void storeIn(DataStudy study) {
        study.setTimeData(Arrays.stream(times).mapToObj(Numbers::exact).collect(Collectors.joining(" ")));
        study.setValueData(Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(" ")));
        study.setStart(start);
    }

    /** The same data in another unit of time. */
    public FieldData in(String other) {
        double ratio = unit.equals(other)
                ? 1
                : TimeUnits.ratio(unit, other)
                        .orElseThrow(() -> new SojournException(
                                "the data are in " + unit + ", which cannot be converted to '" + other + "'"));
        return new FieldData(Arrays.stream(times).map(time -> time * ratio).toArray(), values, other, start, place);
    }

    /** The date at a time since the start, if the data had dates. */
    Optional<String> date(double time) {
        double seconds = time * TimeUnits.ratio(unit, "s").orElse(Double.NaN);
        try {
            return Math.abs(seconds) < 1e11
                    ? Optional.of(LocalDateTime.parse(start)
                            .plusSeconds(Math.round(seconds))
                            .toLocalDate()
                            .toString())
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** A caption such as "Time, h". */
    String axis(String caption) {
        return unit.isEmpty() ? caption : caption + ", " + unit;
    }

    /** As many evenly spaced indices as a chart can use. */
    static int[] plotted(int size) {
        return IntStream.range(0, Math.min(size, MOST_PLOTTED))
                .map(i -> size <= MOST_PLOTTED ? i : (int) ((long) i * (size - 1) / (MOST_PLOTTED - 1)))
                .toArray();
    }

    static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    static Data limits(Limits limits) {
        return new Data().put("low", limits.low()).put("high", limits.high());
    }

    private static double[] numbers(String text) {
        try {
            return text.isBlank()
                    ? new double[0]
                    : Arrays.stream(text.strip().split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray();
        } catch (NumberFormatException e) {
            throw damaged();
        }
    }

    private static SojournException damaged() {
        return new SojournException("the data kept in this study are damaged; import them again");
    }
}
