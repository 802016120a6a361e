package dev.depthgauge.cli.common;

import java.util.stream.Stream;

/** The exit codes of {@code --bisect}, which {@code git bisect run} acts on. */
public final class Bisect {
  public static final String FLAG = "--bisect";

  /** git skips the commit. */
  private static final int CANNOT_BE_TESTED = 125;

  /** git stops at 128 and above; it would take any other code for a bad commit. */
  private static final int BAD_USAGE = 128;

  private static final int BUG = 129;

  private Bisect() {}

  /** Read from the words themselves, since it also applies when they cannot be parsed. */
  public static boolean isAsked(String... arguments) {
    return Stream.of(arguments)
        .takeWhile(word -> !word.equals("--"))
        .anyMatch(word -> word.equals(FLAG) || word.startsWith(FLAG + "="));
  }

  /** What stands for one of the codes of {@link Exit}. */
  public static int exitCode(int usual) {
    return switch (usual) {
      case Exit.FINE, Exit.FINDING -> usual;
      case Exit.NO_DEVICE -> CANNOT_BE_TESTED;
      case Exit.BAD_INPUT -> BAD_USAGE;
      default -> BUG;
    };
  }
}
