package org.csbench.internal.analysis.compare;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;

/**
 * The probabilities with which each row was assigned to the arms, as the user states them.
 *
 * @param names the arms, or none if the shares are all equal and were given alone
 * @param weights in proportion to the probabilities, or none for any number of equal arms
 */
public record Allocation(List<String> names, List<Double> weights) {
    /** Lets 0.33, 0.33 and 0.33 pass as a whole. */
    private static final double ROUNDING = 0.011;

    private static final double SMALLEST_SHARE = 1e-9;

    /** Reads {@code equal}, {@code 0.5,0.5} or {@code a=0.9,b=0.1}. Percentages and whole ratios serve as well. */
    public static Allocation parse(String text) {
        if (Words.fold(text).equals("equal")) {
            return new Allocation(List.of(), List.of());
        }
        List<String> names = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        for (String part : (text.strip().equals("0.5") ? "1,1" : text).split(",", -1)) {
            int sign = part.lastIndexOf('=');
            if (sign >= 0) {
                names.add(part.substring(0, sign).strip());
            }
            weights.add(weight(part.substring(sign + 1)));
        }
        boolean equal = weights.size() > 1 && weights.stream().distinct().count() == 1;
        refuseIf(
                names.size() != weights.size() && !(names.isEmpty() && equal),
                "--allocation must name the arm of each unequal share, as in a=0.9,b=0.1");
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        boolean ratio = weights.stream().allMatch(weight -> weight == Math.rint(weight));
        refuseIf(
                !ratio && Math.abs(total - 1) > ROUNDING && Math.abs(total / 100 - 1) > ROUNDING,
                "the shares of --allocation add up to " + Numbers.brief(total) + ", not 1");
        refuseIf(
                !equal && !ratio && Math.abs(total - 1) > 1e-9 && Math.abs(total - 100) > 1e-7,
                "the shares of --allocation add up to " + Numbers.brief(total)
                        + "; they must be exact, so give them as a ratio, as in a=2,b=1");
        refuseIf(
                weights.stream().anyMatch(weight -> !(weight / total >= SMALLEST_SHARE)),
                "each share of --allocation must be at least 1e-9 of the whole");
        return new Allocation(names, weights);
    }

    private static double weight(String word) {
        try {
            double weight = Double.parseDouble(word.strip().replaceFirst("%$", ""));
            if (weight > 0 && Double.isFinite(weight)) {
                return weight;
            }
            throw new BadInputException("each share of --allocation must be above 0, but one is " + Words.quote(word));
        } catch (NumberFormatException text) {
            throw new BadInputException(
                    "--allocation: " + Words.quote(word) + " is not a share; write a=0.9,b=0.1 or equal", text);
        }
    }

    /** The probabilities, in the order of the arms. */
    public double[] shares(Arms arms) {
        int count = arms.names().size();
        refuseIf(
                !weights.isEmpty() && weights.size() != count,
                "--allocation has " + Words.count(weights.size(), "share") + ", but the arms are "
                        + Words.list(arms.names()));
        refuseIf(
                !names.isEmpty() && arms.names().stream().anyMatch(arm -> indexOf(arm) < 0),
                "--allocation must name each of the arms " + Words.list(arms.names()));
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        double[] shares = new double[count];
        Arrays.setAll(
                shares,
                arm -> names.isEmpty()
                        ? 1.0 / count
                        : weights.get(indexOf(arms.names().get(arm))) / total);
        return shares;
    }

    private int indexOf(String arm) {
        return names.stream().map(Words::fold).toList().indexOf(Words.fold(arm));
    }
}
