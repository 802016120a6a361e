package dev.depthgauge.cases.file;

import dev.depthgauge.cases.Case;
import dev.depthgauge.text.Glob;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.TextFile;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Selects cases from users' files. */
public final class CaseFiles {
  /** What the id of every case from a file starts with. */
  public static final String PREFIX = "user/";

  private CaseFiles() {}

  /** The cases of a text that is, or is to be, the content of a file. */
  public static List<Case> read(Path file, String text) {
    if (text.length() > CaseFile.LIMIT_MEGABYTES << 20) {
      throw new InputException(
          file + " is larger than the limit of " + CaseFile.LIMIT_MEGABYTES + " MB");
    }
    return new CaseFile(file, text).cases();
  }

  /** The cases of the files that match any glob, or all of them if there is none. */
  public static List<Case> select(List<Path> files, List<String> globs) {
    Map<String, Case> cases = new LinkedHashMap<>();
    for (Path file : files) {
      for (Case item : read(file, TextFile.read(file, CaseFile.LIMIT_MEGABYTES))) {
        if (cases.put(item.id(), item) != null) {
          throw new InputException(
              file
                  + ": an earlier file also gives "
                  + item.id()
                  + "; give one of the files a name of its own");
        }
      }
    }
    Set<String> chosen = new HashSet<>();
    for (String glob : globs) {
      List<String> ids = new Glob(glob).select(List.copyOf(cases.keySet()));
      if (ids.isEmpty()) {
        throw new InputException(
            "no case of the case files matches '"
                + glob
                + "'; `depthgauge list FILE` shows the ids");
      }
      chosen.addAll(ids);
    }
    return cases.values().stream()
        .filter(item -> globs.isEmpty() || chosen.contains(item.id()))
        .toList();
  }
}
