package dev.depthgauge.result;

import java.io.Serializable;

/**
 * What a family of cases checks.
 *
 * @param spec where the API's specification says so; empty for a measurement
 */
public record Rule(String family, String text, String spec) implements Serializable {
  /** The text, with the citation after it if there is one. */
  public String cited() {
    return spec.isEmpty() ? text : text + " (" + spec + ")";
  }
}
