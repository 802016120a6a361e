package dev.depthgauge.reports.compare;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Which runs read back the same depth, bit for bit, going by the checksum of each case. */
final class IdenticalDepth {
  private final CommonCases common;

  /** For each two runs: in how many cases both read depth back, and in how many it was the same. */
  private final int[][] both;

  private final int[][] same;

  IdenticalDepth(CommonCases common) {
    this.common = common;
    int runs = common.runs().size();
    both = new int[runs][runs];
    same = new int[runs][runs];
    for (CommonCases.Shared one : common.shared()) {
      // A case that is skipped part-way has the checksum of fewer frames.
      List<String> digests =
          one.results().stream()
              .map(result -> result.status() == Status.SKIP ? "" : result.evidence().depthDigest())
              .toList();
      for (int a = 0; a < runs; a++) {
        for (int b = 0; b < runs; b++) {
          boolean alike =
              !one.biasedAcrossApis() || common.runs().get(a).api() == common.runs().get(b).api();
          if (alike && !digests.get(a).isEmpty() && !digests.get(b).isEmpty()) {
            both[a][b]++;
            same[a][b] += digests.get(a).equals(digests.get(b)) ? 1 : 0;
          }
        }
      }
    }
  }

  private boolean identical(int a, int b) {
    return both[a][b] > 0 && same[a][b] == both[a][b];
  }

  private String label(int run) {
    return common.runs().get(run).label();
  }

  /** A sentence for each group of identical runs, or else one about the closest two. */
  List<Phrase> sentences() {
    List<List<Integer>> groups = new ArrayList<>();
    for (int run : IntStream.range(0, both.length).toArray()) {
      groups.stream()
          .filter(group -> group.stream().allMatch(other -> identical(run, other)))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(run), () -> groups.add(new ArrayList<>(List.of(run))));
    }
    String aside =
        common.measured().size() < common.shared().size() ? ", polygon offset aside" : "";
    List<Phrase> sentences =
        groups.stream()
            .filter(group -> group.size() > 1)
            .map(group -> Words.list(group.stream().map(this::label).toList(), both.length))
            .map(
                names ->
                    Phrase.of(
                            names
                                + " gave bit-identical depth in every case that they all drew"
                                + aside
                                + ".")
                        .in(Tone.GOOD))
            .toList();
    return sentences.isEmpty() ? List.of(closest()) : sentences;
  }

  private Phrase closest() {
    Phrase sentence = Phrase.of("No two runs recorded depth checksums for the same case.");
    double best = -1;
    for (int a = 0; a < both.length; a++) {
      for (int b = a + 1; b < both.length; b++) {
        if (both[a][b] > 0 && (double) same[a][b] / both[a][b] > best) {
          best = (double) same[a][b] / both[a][b];
          sentence =
              Phrase.of("No two runs gave bit-identical depth throughout.")
                  .noting(
                      "The closest are "
                          + label(a)
                          + " and "
                          + label(b)
                          + ": "
                          + counts(a, b)
                          + " cases.");
        }
      }
    }
    return sentence;
  }

  private String counts(int a, int b) {
    return Numbers.count(same[a][b]) + " of " + Numbers.count(both[a][b]);
  }

  Table table() {
    return common.table(
        List.of("Run"),
        1,
        IntStream.range(0, both.length)
            .mapToObj(a -> common.row(List.of(Phrase.of(label(a))), b -> cell(a, b)))
            .toList());
  }

  private Phrase cell(int a, int b) {
    return a == b || both[a][b] == 0
        ? Phrase.ABSENT
        : Phrase.of(Numbers.percent((double) same[a][b] / both[a][b]))
            .noting(counts(a, b))
            .in(identical(a, b) ? Tone.GOOD : Tone.PLAIN);
  }
}
