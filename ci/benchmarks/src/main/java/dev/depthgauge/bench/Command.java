package dev.depthgauge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run of the command line as a whole process.
 *
 * @param peakMegabytes the peak resident memory of the command and of its worker
 */
record Command(double seconds, List<Long> peakMegabytes) {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");

  static Command run(List<String> words) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(words)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    long own = 0;
    long worker = 0;
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      own = Math.max(own, peak(process.toHandle()));
      worker = Math.max(worker, process.children().mapToLong(Command::peak).max().orElse(0));
    }
    // A run with findings, which exits with 1, has done all of its work.
    if (process.exitValue() > 1) {
      throw new IllegalStateException(words + " exited with " + process.exitValue());
    }
    return new Command((System.nanoTime() - start) / 1e9, List.of(own, worker));
  }

  /**
   * Each command's run of median time, after one to warm the caches. The commands take turns, so
   * that a busy minute of the machine slows all alike.
   */
  static List<Command> medians(List<List<String>> commands, int times)
      throws IOException, InterruptedException {
    List<List<Command>> runs =
        commands.stream().<List<Command>>map(c -> new ArrayList<>()).toList();
    for (int round = 0; round <= times; round++) {
      for (int i = 0; i < commands.size(); i++) {
        runs.get(i).add(run(commands.get(i)));
      }
    }
    return runs.stream().map(all -> median(all.subList(1, all.size()))).toList();
  }

  private static Command median(List<Command> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Command::seconds))
        .toList()
        .get(runs.size() / 2);
  }

  /** 0 for a process that has just ended. */
  private static long peak(ProcessHandle process) {
    try {
      Matcher line = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return line.find() ? Long.parseLong(line.group(1)) / 1024 : 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
