package dev.depthgauge.device.vulkan.description;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** A mask of Vulkan's flag bits. */
public record Flags(Set<Vk> bits) {
  public static final Flags NONE = of();

  public Flags {
    Set<Vk> ordered = EnumSet.noneOf(Vk.class);
    ordered.addAll(bits);
    bits = Collections.unmodifiableSet(ordered);
  }

  public static Flags of(Vk... bits) {
    return new Flags(Set.of(bits));
  }

  public boolean has(Vk bit) {
    return bits.contains(bit);
  }

  public boolean isEmpty() {
    return bits.isEmpty();
  }

  public Flags with(Vk bit) {
    Set<Vk> more = EnumSet.of(bit);
    more.addAll(bits);
    return new Flags(more);
  }

  public Flags without(Vk bit) {
    Set<Vk> fewer = new HashSet<>(bits);
    fewer.remove(bit);
    return new Flags(fewer);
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
