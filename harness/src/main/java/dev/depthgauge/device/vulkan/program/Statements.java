package dev.depthgauge.device.vulkan.program;

/** The statements of one scene's function. */
final class Statements {
  private final StringBuilder text = new StringBuilder();
  private boolean recording;
  private boolean paragraphEnded;

  String text() {
    return text.toString();
  }

  /** Puts an empty line before whatever comes next. */
  void endParagraph() {
    paragraphEnded = true;
  }

  void comment(String sentence) {
    line("/* " + sentence + " */");
  }

  /** A statement that needs no command buffer. */
  void host(String statement) {
    line(statement + ";");
  }

  /** A statement that records into {@code cb}, which is begun first if need be. */
  void record(String statement) {
    if (!recording) {
      host("begin_commands()");
      recording = true;
    }
    host(statement);
  }

  /** A call of a function that records into {@code cb}. */
  void call(String function, Object... arguments) {
    record(CSyntax.call(function, arguments));
  }

  void submit() {
    call("submit");
    recording = false;
  }

  private void line(String code) {
    text.append(paragraphEnded ? "\n" : "").append(CSyntax.lines("  ", code));
    paragraphEnded = false;
  }
}
