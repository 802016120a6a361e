package dev.depthgauge.cli;

import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.Exit;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code depthgauge completion}. */
@Command(
    name = "completion",
    description = "Prints a completion script for Bash and Zsh.",
    footer = {"  depthgauge completion > depthgauge.bash && . depthgauge.bash"})
final class CompletionCommand implements Callable<Integer> {
  /** Picocli offers an enum's constants by their Java names. */
  private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=\\()[^)]*");

  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    String script = AutoComplete.bash("depthgauge", Depthgauge.commandLine(console, ""));
    console
        .out()
        .print(
            CHOICES
                .matcher(script)
                .replaceAll(choices -> choices.group().toLowerCase(Locale.ROOT).replace('_', '-')));
    console.out().flush();
    return Exit.FINE;
  }
}
