package dev.depthgauge.reports.expected;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.re2j.Pattern;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PatternListTest {
  private static final List<String> PARTS =
      List.of(
          "a", "b", "/", "ab", ".", ".*", "a*", "b+", "^", "$", "a?", "|", "[ab]", "(ab)*", "\\d");

  private static String pick(List<String> parts, int most, Random random) {
    return random
        .ints(1 + random.nextInt(most), 0, parts.size())
        .mapToObj(parts::get)
        .collect(Collectors.joining());
  }

  @Test
  void theShortCutOfALiteralChangesNoMatch() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      String expression = pick(PARTS, 5, random);
      String id = pick(List.of("a", "b", "/", "1"), 8, random);
      PatternList list =
          new PatternList(List.of(new Listing(Listing.Kind.SKIPS, "skips.txt", 1, expression, "")));

      assertThat(list.matching(id).findAny().isPresent())
          .as("%s in %s", expression, id)
          .isEqualTo(Pattern.compile(expression).matcher(id).find());
    }
  }
}
