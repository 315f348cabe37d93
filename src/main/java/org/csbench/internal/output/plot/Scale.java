package org.csbench.internal.output.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** An axis fitted to its data. Positions are the values, or their logarithms to base ten. */
record Scale(boolean logarithmic, double low, double high) {
    /** A mark on an axis. A minor one has no label. */
    record Tick(double position, String label) {}

    static Scale fit(Axis axis, DoubleStream values, double padding) {
        Scale unit = new Scale(axis.logarithmic(), 0, 1);
        DoubleSummaryStatistics data =
                values.map(unit::position).filter(Double::isFinite).summaryStatistics();
        double least = data.getCount() == 0 ? 0 : data.getMin();
        double greatest = data.getCount() == 0 ? 1 : data.getMax();
        double room = padding * (greatest - least);
        double low = Double.isNaN(axis.low()) ? least - room : unit.position(axis.low());
        double high = Double.isNaN(axis.high()) ? greatest + room : unit.position(axis.high());
        if (!(high - low > 1e-12 * Math.abs(low) + 1e-300)) {
            double half = axis.logarithmic() || low == 0 ? 0.5 : Math.abs(low) / 10;
            return new Scale(axis.logarithmic(), low - half, low + half);
        }
        return new Scale(axis.logarithmic(), low, high);
    }

    double position(double value) {
        double position = logarithmic ? Math.log10(value) : value;
        return Double.isFinite(position) ? position : Double.NaN;
    }

    /** How far along the axis a position lies: 0 at its start and 1 at its end. */
    double share(double position) {
        return (position - low) / (high - low);
    }

    /** The ticks, of which about {@code labels} at most have a label. */
    List<Tick> ticks(int labels) {
        List<Tick> ticks;
        if (!logarithmic) {
            ticks = evenTicks(low, high, labels);
        } else if (high - low < 0.8) {
            ticks = evenTicks(Math.pow(10, low), Math.pow(10, high), labels);
        } else {
            ticks = decadeTicks(labels);
        }
        return ticks.stream()
                .filter(tick -> Math.abs(share(tick.position()) - 0.5) <= 0.5 + 1e-9)
                .toList();
    }

    private List<Tick> decadeTicks(int labels) {
        int stride = (int) Math.ceil((high - low) / labels);
        boolean few = high - low < 1.7;
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(low); power <= high + 1e-9; power++) {
            String text = few ? label(BigDecimal.ONE.scaleByPowerOfTen(power), true) : power("", power);
            ticks.add(new Tick(power, power % stride == 0 ? text : ""));
            for (int digit = 2; digit < 10 && high - low <= 9; digit++) {
                String label = few && (digit == 2 || digit == 5) ? label(BigDecimal.valueOf(digit, -power), true) : "";
                ticks.add(new Tick(power + Math.log10(digit), label));
            }
        }
        return ticks;
    }

    private List<Tick> evenTicks(double from, double to, int labels) {
        double rough = (to - from) / Math.min(labels, 6);
        if (!(rough > 0 && Double.isFinite(rough))) {
            return List.of();
        }
        int power = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, power) - 1e-9;
        BigDecimal step = leading > 5
                ? BigDecimal.ONE.scaleByPowerOfTen(power + 1)
                : BigDecimal.valueOf(leading > 2 ? 5 : leading > 1 ? 2 : 1).scaleByPowerOfTen(power);
        long first = (long) Math.floor(from / step.doubleValue());
        return LongStream.rangeClosed(first, first + 8)
                .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
                .map(value -> new Tick(position(value.doubleValue()), label(value, power < -5 || power > 4)))
                .toList();
    }

    private static String label(BigDecimal value, boolean scientific) {
        if (value.signum() == 0) {
            return "0";
        }
        int power = value.precision() - value.scale() - 1;
        return scientific && Math.abs(power) > 3
                ? power(value.scaleByPowerOfTen(-power).stripTrailingZeros().toPlainString() + "×", power)
                : value.toPlainString().replace('-', '−');
    }

    private static String power(String factor, int power) {
        return Axis.raised(factor + "10^{" + power + "}").replace('-', '−');
    }
}
