package dev.depthgauge.cases;

import java.util.List;

/** One thing to render and judge, with the name by which it is selected. */
public interface Case extends CaseBody {
  /** Shell-safe and stable: the selector, test name, report anchor, baseline key and seed. */
  String id();

  /** The arguments of {@code depthgauge} that run this case alone, without device or size. */
  List<String> command();
}
