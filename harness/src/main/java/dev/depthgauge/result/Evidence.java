package dev.depthgauge.result;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What a case recorded beyond its figures.
 *
 * @param depthDigest a checksum of all depth read back; equal digests mean bit-identical depth
 * @param facts findings that are words and not numbers, such as a rounding mode
 * @param images each picture's kind and its path, relative to the results folder
 * @param output the last words of a worker that died or hung
 */
public record Evidence(
    String depthDigest,
    List<Bin> histogram,
    Map<String, String> facts,
    List<FightingPair> pairs,
    Map<String, String> images,
    String output)
    implements Serializable {
  public static final Evidence NONE =
      new Evidence("", List.of(), Map.of(), List.of(), Map.of(), "");

  public Evidence withImages(Map<String, String> paths) {
    return new Evidence(depthDigest, histogram, facts, pairs, paths, output);
  }

  Evidence withFacts(Map<String, String> others) {
    return new Evidence(depthDigest, histogram, others, pairs, images, output);
  }

  public Evidence withOutput(String tail) {
    return new Evidence(depthDigest, histogram, facts, pairs, images, tail);
  }
}
