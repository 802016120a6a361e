package dev.depthgauge.reports.findings;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.text.Shell;
import java.util.Optional;

/** The command that shrinks a finding to a bug report. */
public final class ReproCommand {
  private static final String RUN = "depthgauge run ";

  private ReproCommand() {}

  /** Empty unless this is a finding of the catalogue or of a scene file. */
  public static Optional<String> of(CaseResult result) {
    String rerun = result.execution().rerun();
    int start = Shell.afterAssignments(rerun);
    boolean shrinkable =
        (rerun + " ").startsWith(RUN + Shell.quote(result.id()) + " ", start)
            || (rerun.startsWith(RUN, start)
                && !result.param(CaseResult.STEPS_PARAMETER).isEmpty());
    return result.status().isFinding(true) && shrinkable
        ? Optional.of(
            rerun.substring(0, start) + "depthgauge repro " + rerun.substring(start + RUN.length()))
        : Optional.empty();
  }

  /** {@link CaseResult#describe}, and this command below it. */
  public static String describe(CaseResult result) {
    return result.describe() + of(result).map(command -> "\n  repro: " + command).orElse("");
  }
}
