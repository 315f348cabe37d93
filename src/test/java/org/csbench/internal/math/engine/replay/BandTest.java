package org.csbench.internal.math.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandTest {
    @ParameterizedTest
    @ValueSource(ints = {64, 282, 512})
    void standInsNeverOverstateAGrowthWhateverThePayoff(int count) {
        double[] shares = IntStream.range(0, count)
                .mapToDouble(j -> Math.pow(Math.sin(Math.PI / 2 * (j + 0.5) / count), 2))
                .toArray();
        List<Band> bands = Band.ofShares(shares);
        assertThat(bands.get(bands.size() - 1).to).isEqualTo(count);
        for (double logOdds = -15; logOdds < 15; logOdds += 0.13) {
            double odds = Math.exp(logOdds);
            DoubleUnaryOperator growth = share -> Math.log(share * odds + (1 - share));
            double[] growths = new double[count];
            for (Band band : bands) {
                band.spread(DoubleStream.of(band.played).map(growth).toArray(), 1, band.from, band.to, growths);
            }
            for (int j = 0; j < count; j++) {
                assertThat(growth.applyAsDouble(shares[j]) - growths[j]).isBetween(0.0, 8e-13);
            }
        }
    }
}
