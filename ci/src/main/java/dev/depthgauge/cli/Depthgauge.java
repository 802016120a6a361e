package dev.depthgauge.cli;

import dev.depthgauge.cli.advise.AdviseCommand;
import dev.depthgauge.cli.common.Bisect;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.cli.listing.DevicesCommand;
import dev.depthgauge.cli.listing.ListCommand;
import dev.depthgauge.cli.matrix.MatrixCommand;
import dev.depthgauge.cli.repro.ExportCommand;
import dev.depthgauge.cli.repro.ReproCommand;
import dev.depthgauge.cli.results.BaselineCommand;
import dev.depthgauge.cli.results.CompareCommand;
import dev.depthgauge.cli.results.GateCommand;
import dev.depthgauge.cli.results.HistoryCommand;
import dev.depthgauge.cli.results.MergeCommand;
import dev.depthgauge.cli.results.ReportCommand;
import dev.depthgauge.cli.run.CheckCommand;
import dev.depthgauge.cli.run.RunCommand;
import dev.depthgauge.cli.run.SweepCommand;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.result.Tool;
import dev.depthgauge.runner.WorkerLostException;
import dev.depthgauge.text.InputException;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The top command: its subcommands, the types of their options, and what each failure exits with.
 */
@Command(
    name = "depthgauge",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Depthgauge.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footerHeading = "%nExamples:%n",
    description =
        "Measures an OpenGL, OpenGL ES or Vulkan driver's depth against an exact reference, and quantifies z-fighting.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:fine",
      "1:a finding",
      "2:bad usage or input",
      "3:no usable device or engine, or no case was judged",
      "4:a bug in depthgauge",
      "125:with --bisect, in place of 3",
      "128, 129:with --bisect, in place of 2 and 4"
    },
    footer = {
      "  depthgauge run",
      "  depthgauge sweep --near 0.01,0.1,1 --far 1000,inf",
      "  depthgauge run --help"
    })
final class Depthgauge {
  private static final Map<String, Function<Console, Callable<Integer>>> COMMANDS =
      new LinkedHashMap<>();

  static {
    COMMANDS.put("run", RunCommand::new);
    COMMANDS.put("repro", ReproCommand::new);
    COMMANDS.put("export", ExportCommand::new);
    COMMANDS.put("sweep", SweepCommand::new);
    COMMANDS.put("advise", AdviseCommand::new);
    COMMANDS.put("list", ListCommand::new);
    COMMANDS.put("devices", DevicesCommand::new);
    COMMANDS.put("completion", CompletionCommand::new);
    COMMANDS.put("baseline", BaselineCommand::new);
    COMMANDS.put("gate", GateCommand::new);
    COMMANDS.put("merge", MergeCommand::new);
    COMMANDS.put("report", ReportCommand::new);
    COMMANDS.put("matrix", MatrixCommand::new);
    COMMANDS.put("compare", CompareCommand::new);
    COMMANDS.put("history", HistoryCommand::new);
    COMMANDS.put("check", CheckCommand::new);
  }

  private Depthgauge() {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"depthgauge " + Tool.current()};
    }
  }

  static int execute(Console console, String... arguments) {
    int code = usualExitCode(console, arguments);
    return Bisect.isAsked(arguments) ? Bisect.exitCode(code) : code;
  }

  private static int usualExitCode(Console console, String... arguments) {
    try {
      return commandLine(console, arguments.length > 0 ? arguments[0] : "").execute(arguments);
    } catch (RuntimeException | Error e) {
      return failure(console, e);
    }
  }

  /** Reading a command's annotations is slow, so if one is named, the others are left out. */
  static CommandLine commandLine(Console console, String named) {
    CommandLine line = new CommandLine(new Depthgauge());
    COMMANDS.forEach(
        (name, command) -> {
          if (name.equals(named) || !COMMANDS.containsKey(named)) {
            line.addSubcommand(name, command.apply(console));
          }
        });
    line.setOut(console.out()).setErr(console.err()).setExpandAtFiles(false).setTrimQuotes(false);
    Converters.register(line);
    line.setParameterExceptionHandler(
        (e, arguments) -> {
          console.say("depthgauge: " + e.getMessage());
          CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
          console.say("See `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
          return Exit.BAD_INPUT;
        });
    line.setExecutionStrategy(
        parsed -> {
          if (!parsed.hasSubcommand()
              && !parsed.isUsageHelpRequested()
              && !parsed.isVersionHelpRequested()) {
            line.usage(console.err());
            return Exit.BAD_INPUT;
          }
          return new CommandLine.RunLast().execute(parsed);
        });
    return line.setExecutionExceptionHandler((e, command, parsed) -> failure(console, e));
  }

  private static int failure(Console console, Throwable e) {
    if (e instanceof InputException
        || e instanceof NoDeviceException
        || e instanceof DriverException) {
      console.say("depthgauge: " + e.getMessage());
      return e instanceof InputException
          ? Exit.BAD_INPUT
          : e instanceof NoDeviceException ? Exit.NO_DEVICE : Exit.FINDING;
    } else if (e instanceof InvalidPathException path) {
      console.say(
          "depthgauge: '"
              + path.getInput()
              + "' is not a path here: "
              + path.getReason()
              + "; names outside ASCII need a UTF-8 locale, such as LANG=C.UTF-8");
      return Exit.BAD_INPUT;
    } else if (e instanceof WorkerLostException lost) {
      console.say("depthgauge: " + lost.describe());
      return Exit.FINDING;
    }
    console.say(
        "depthgauge: this is a bug in depthgauge "
            + Tool.current()
            + "; please report it with the text below.");
    e.printStackTrace(console.err());
    return Exit.BUG;
  }
}
