package dev.depthgauge.result;

import dev.depthgauge.text.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Part {@code index} of {@code count}, from 1. A case's shard depends on its id alone. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,4})/(\\d{1,4})");

  public Shard {
    if (index < 1 || index > count) {
      throw new InputException(
          "shard " + index + "/" + count + " does not exist; shards count from 1/N to N/N");
    }
  }

  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new InputException(
          "'" + text + "' is not a shard; write it like 2/4, with at most 9999 shards");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  public boolean holds(String id) {
    // Multiplying spreads the hashes of ids that differ only at their end.
    return (Integer.toUnsignedLong(id.hashCode() * 0x9e3779b9) * count) >>> 32 == index - 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
