package dev.depthgauge.device.gl.program;

import java.util.List;

/** A part of the body of a C function. Parts with the same text are equal. */
sealed interface Code {
  /** How many statements it holds. */
  int size();

  /**
   * One statement, with its semicolon.
   *
   * @param startsLine whether it must not share a line with the one before it
   */
  record Statement(String text, boolean startsLine) implements Code {
    @Override
    public int size() {
      return 1;
    }
  }

  /**
   * Parts that belong together.
   *
   * @param name lower-case words, joined by underscores
   */
  record Group(String name, List<Code> parts) implements Code {
    @Override
    public int size() {
      return parts.stream().mapToInt(Code::size).sum();
    }
  }
}
