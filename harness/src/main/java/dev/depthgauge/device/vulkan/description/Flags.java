package dev.depthgauge.device.vulkan.description;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A mask of Vulkan's flag bits.
 *
 * @param bits kept in the order of their declaration, so that equal masks are equal values
 */
public record Flags(List<Vk> bits) {
  public static final Flags NONE = of();

  public Flags {
    Vk[] ordered = bits.toArray(new Vk[0]);
    Arrays.sort(ordered);
    bits = List.of(ordered);
  }

  public static Flags of(Vk... bits) {
    return new Flags(Arrays.asList(bits));
  }

  public boolean has(Vk bit) {
    return bits.contains(bit);
  }

  public boolean isEmpty() {
    return bits.isEmpty();
  }

  public Flags with(Vk bit) {
    return has(bit) ? this : new Flags(Stream.concat(bits.stream(), Stream.of(bit)).toList());
  }

  public Flags without(Vk bit) {
    return has(bit) ? new Flags(bits.stream().filter(each -> each != bit).toList()) : this;
  }

  public int value() {
    int mask = 0;
    for (Vk bit : bits) {
      mask |= bit.value();
    }
    return mask;
  }

  /** The expression in C. */
  @Override
  public String toString() {
    return isEmpty() ? "0" : bits.stream().map(Vk::toString).collect(Collectors.joining(" | "));
  }
}
