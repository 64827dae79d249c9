package org.sojourn.exchange.picture;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.sojourn.core.Numbers;

/** Axes with round ticks whose labels do not depend on the locale, at any scale from 1e-300 to a row of nines. */
final class Axes {
    private Axes() {}

    /** An evenly divided axis. */
    static final class Linear extends NumberAxis {
        Linear() {
            setAutoRangeIncludesZero(false);
            setAutoRangeStickyZero(false);
            setAutoRangeMinimumSize(1e-300);
        }

        @Override
        protected void autoAdjustRange() {
            super.autoAdjustRange();
            // A constant needs some room, and rounding noise must not be blown up to fill the chart.
            double centre = getRange().getCentralValue();
            if (getRange().getLength() < 1e-13 * Math.abs(centre) + 2e-300) {
                setRange(
                        new org.jfree.data.Range(
                                centre - Math.max(0.05 * Math.abs(centre), Math.abs(centre) < 1e-299 ? 1 : 0),
                                centre + Math.max(0.05 * Math.abs(centre), Math.abs(centre) < 1e-299 ? 1 : 0)),
                        false,
                        false);
            }
        }

        @Override
        @NonNullByDefault({})
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ticks(evenly(getLowerBound(), getUpperBound(), room(area, edge)), edge);
        }
    }

    /** An axis of decades. */
    static final class Logarithmic extends LogAxis {
        Logarithmic() {
            setSmallestValue(1e-300);
        }

        @Override
        @NonNullByDefault({})
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            double from = getLowerBound();
            double to = getUpperBound();
            double decades = Math.log10(to / from);
            int room = room(area, edge);
            int stride = (int) Math.ceil(decades / room);
            int[] factors = 3 * decades <= room + 1 ? new int[] {1, 2, 5} : new int[] {1};
            return ticks(
                    decades < 1
                            ? evenly(from, to, room - 1)
                            : IntStream.rangeClosed((int) Math.floor(Math.log10(from)), (int) Math.ceil(Math.log10(to)))
                                    .filter(power -> power % stride == 0)
                                    .boxed()
                                    .flatMapToDouble(power ->
                                            Arrays.stream(factors).mapToDouble(factor -> factor * Math.pow(10, power)))
                                    .filter(value -> value >= from && value <= to),
                    edge);
        }
    }

    /** The axis of Weibull paper. */
    static final class Percent extends LogAxis {
        private static final double[] SHARES = {
            1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 50, 70, 90, 99, 99.9, 99.999
        };

        @Override
        @NonNullByDefault({})
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            List<NumberTick> ticks = new ArrayList<>();
            double last = Double.POSITIVE_INFINITY;
            for (double percent : SHARES) {
                double hazard = -Math.log1p(-percent / 100);
                double place = valueToJava2D(hazard, area, edge);
                if (getRange().contains(hazard) && last - place > 16) {
                    ticks.add(new NumberTick(
                            hazard, Numbers.typeset(percent, 6) + "%", TextAnchor.CENTER_RIGHT, TextAnchor.CENTER, 0));
                    last = place;
                }
            }
            return ticks;
        }
    }

    private static int room(Rectangle2D area, RectangleEdge edge) {
        return (int) Math.max(3, RectangleEdge.isTopOrBottom(edge) ? area.getWidth() / 62 : area.getHeight() / 26);
    }

    private static DoubleStream evenly(double from, double to, int room) {
        double power = Math.pow(10, Math.floor(Math.log10((to - from) / room)));
        double step = power
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * power * room >= to - from)
                        .findFirst()
                        .orElse(10);
        return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
                .limit(50)
                .mapToDouble(i -> i * step);
    }

    private static List<NumberTick> ticks(DoubleStream values, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return values.mapToObj(value -> new NumberTick(
                        value,
                        Numbers.typeset(value, 15).replaceFirst("^1×", "").replace('-', '−'),
                        anchor,
                        anchor,
                        0))
                .toList();
    }
}
