package dev.depthgauge.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.result.Bin;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorStatsTest {
  @Test
  void sumsUpSignedErrors() {
    ErrorStats stats = new ErrorStats();
    stats.add(1, 3);
    stats.add(-5, 1);
    assertThat(stats.count()).isEqualTo(4);
    assertThat(stats.max()).isEqualTo(5);
    assertThat(stats.bias()).isEqualTo(-0.5);
    assertThat(stats.rms()).isEqualTo(Math.sqrt(7));
  }

  @ParameterizedTest
  @CsvSource({"99, 2.125", "98, 40"})
  void thePercentileIsRoundedUpByASixteenthButNotPastTheMaximum(int small, double p99) {
    ErrorStats stats = new ErrorStats();
    stats.add(-2, small);
    stats.add(40, 100 - small);
    assertThat(stats.p99()).isEqualTo(p99);
  }

  @Test
  void binsRunFromZeroToAHalfAndThenByPowersOfTwo() {
    ErrorStats stats = new ErrorStats();
    stats.add(0, 1);
    stats.add(0.49, 2);
    stats.add(0.5, 4);
    stats.add(-0.1, 8);
    stats.add(-5, 16);
    assertThat(stats.bins())
        .containsExactly(
            new Bin(-8, -4, 16), new Bin(-0.5, 0, 8), new Bin(0, 0.5, 3), new Bin(0.5, 1, 4));
  }

  @Test
  void mergingAddsCountsAndKeepsTheLargerMaxima() {
    ErrorStats one = new ErrorStats();
    one.add(1, 3);
    one.noteWorld(0.5);
    one.noteInterval(2);
    ErrorStats other = new ErrorStats();
    other.add(-5, 1);
    other.noteWorld(0.25);
    other.noteInterval(6);
    one.merge(other);
    assertThat(List.of(one.max(), one.bias(), one.rms(), one.maxWorld(), one.widestInterval()))
        .containsExactly(5.0, -0.5, Math.sqrt(7), 0.5, 6.0);
    assertThat(one.bins()).containsExactly(new Bin(-8, -4, 1), new Bin(1, 2, 3));
  }
}
