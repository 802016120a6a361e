package dev.depthgauge.reports.findings;

import dev.depthgauge.measure.Emptiness;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.Status;
import java.util.List;

/**
 * A trouble that makes findings of cases which test something else. Its group comes before all
 * others, as little can be learnt of those cases until it is mended.
 */
enum LeadingCause {
  NOTHING_DRAWN {
    @Override
    boolean explains(Trial finding) {
      return isEmpty(finding, Emptiness.NOTHING_DRAWN);
    }

    @Override
    String summary(List<Trial> members, Trial example) {
      return "Nothing was drawn: "
          + GroupSummary.tally(members)
          + ". An empty frame says nothing of the rule that its case tests";
    }
  },

  NO_DEPTH {
    @Override
    boolean explains(Trial finding) {
      return isEmpty(finding, Emptiness.NO_DEPTH);
    }

    @Override
    String summary(List<Trial> members, Trial example) {
      return "No depth was written: "
          + GroupSummary.tally(members)
          + ". Surfaces show, but their depth reads as it was cleared";
    }
  },

  /** The case has found that its format is read back wrongly, and that this may be why it fails. */
  MISREAD {
    @Override
    boolean explains(Trial finding) {
      return !finding.fact(FORMAT).isEmpty();
    }

    @Override
    String summary(List<Trial> members, Trial example) {
      List<String> formats =
          members.stream().map(one -> one.fact(FORMAT)).distinct().sorted().toList();
      return "Readback of "
          + Words.list(formats, formats.size())
          + " is wrong: "
          + example.fact("misreadEvidence")
          + ". It may explain "
          + GroupSummary.tally(members)
          + (members.size() == 1
              ? ", which cannot be trusted as a defect of its own"
              : ", which cannot be trusted as defects of their own");
    }
  };

  private static final String FORMAT = "misreadFormat";

  private static boolean isEmpty(Trial finding, Emptiness how) {
    return finding.result.status() == Status.FAIL && finding.result.message().contains(how.words());
  }

  abstract boolean explains(Trial finding);

  abstract String summary(List<Trial> members, Trial example);
}
