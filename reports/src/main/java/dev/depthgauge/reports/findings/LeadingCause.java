package dev.depthgauge.reports.findings;

import dev.depthgauge.measure.Emptiness;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.Status;
import java.util.List;
import java.util.stream.Stream;

/**
 * A trouble that makes findings of cases which test something else. Its group comes before all
 * others, as little can be learnt of those cases until it is mended.
 */
sealed interface LeadingCause {
  /** In the order of their groups. A finding belongs to the first that explains it. */
  List<LeadingCause> ALL =
      Stream.<LeadingCause>concat(
              Stream.of(Emptiness.values()).map(EmptyFrames::new), Stream.of(new Misread()))
          .toList();

  boolean explains(Trial finding);

  String summary(List<Trial> members, Trial example);

  /** The case's message says that its frame was empty in this way. */
  record EmptyFrames(Emptiness how) implements LeadingCause {
    @Override
    public boolean explains(Trial finding) {
      return finding.result.status() == Status.FAIL
          && finding.result.message().contains(how.words());
    }

    @Override
    public String summary(List<Trial> members, Trial example) {
      String tally = GroupSummary.tally(members);
      return switch (how) {
        case NOTHING_DRAWN ->
            "Nothing was drawn: "
                + tally
                + ". An empty frame says nothing of the rule that its case tests";
        case NO_DEPTH ->
            "No depth was written: "
                + tally
                + ". Surfaces show, but their depth reads as it was cleared";
        case ONE_DEPTH ->
            "Depth is constant: " + tally + ". Surfaces that lie far apart read as one depth";
      };
    }
  }

  /** The case has found that its format is read back wrongly, and that this may be why it fails. */
  record Misread() implements LeadingCause {
    private static final String FORMAT = "misreadFormat";

    @Override
    public boolean explains(Trial finding) {
      return !finding.fact(FORMAT).isEmpty();
    }

    @Override
    public String summary(List<Trial> members, Trial example) {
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
  }
}
