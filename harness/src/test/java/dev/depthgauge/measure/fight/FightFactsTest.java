package dev.depthgauge.measure.fight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.measure.fight.FightFacts.Fact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FightFactsTest {
  @ParameterizedTest
  @CsvSource(
      useHeadersInDisplayName = true,
      textBlock =
          """
          coincident, collapsed, disjoint, tied,  cause
          false,      false,     false,    false, ARITHMETIC
          false,      false,     false,    true,  SHARED_CODE
          false,      false,     true,     false, DRIVER
          false,      false,     true,     true,  DRIVER
          false,      true,      false,    false, VERTICES
          false,      true,      false,    true,  VERTICES
          false,      true,      true,     false, VERTICES
          false,      true,      true,     true,  VERTICES
          true,       false,     false,    false, COINCIDENT
          true,       false,     false,    true,  COINCIDENT
          true,       false,     true,     false, COINCIDENT
          true,       false,     true,     true,  COINCIDENT
          true,       true,      false,    false, COINCIDENT
          true,       true,      false,    true,  COINCIDENT
          true,       true,      true,     false, COINCIDENT
          true,       true,      true,     true,  COINCIDENT
          """)
  void theCauseIsTheEarliestStageThatLostTheGap(
      boolean coincident, boolean collapsed, boolean disjoint, boolean tied, Cause cause) {
    FightFacts facts =
        FightFacts.NONE
            .and(Fact.COINCIDENT, coincident)
            .and(Fact.COLLAPSED, collapsed)
            .and(Fact.DISJOINT, disjoint)
            .and(Fact.TIED, tied);
    assertThat(facts.cause()).isEqualTo(cause);
  }

  @Test
  void allFactsFitTheFourBitsThatAPixelHasForThem() {
    FightFacts all = FightFacts.NONE;
    for (Fact fact : Fact.values()) {
      all = all.and(fact);
    }
    assertThat(all.bits()).isEqualTo(0b1111).isEqualTo((1 << FightFacts.BIT_COUNT) - 1);
  }
}
