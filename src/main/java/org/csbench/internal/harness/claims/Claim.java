package org.csbench.internal.harness.claims;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.csbench.internal.output.page.Block;

/** A statement, the test that it is put to, and what was measured. */
record Claim(String statement, String test, String measured, boolean holds) {
    List<Block.Entry> row() {
        Block.Entry verdict = holds ? Block.Entry.of("yes") : Block.Entry.of("no", Block.Tone.ALARM);
        return List.of(Block.Entry.of(statement), verdict, Block.Entry.of(measured), Block.Entry.of(test));
    }

    static String range(DoubleSummaryStatistics span, int decimals) {
        UnaryOperator<String> signed = text -> text.replace('-', '−');
        String least = signed.apply(text(span.getMin(), decimals));
        String greatest = signed.apply(text(span.getMax(), decimals));
        return least.equals(greatest) ? least : least + " to " + greatest;
    }

    private static String text(double value, int decimals) {
        return Double.isInfinite(value) ? "never" : String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }
}
