package dev.depthgauge.result;

/**
 * Which cases a run set out to do.
 *
 * @param description the selection in the user's words, such as {@code run --suite smoke}
 * @param size the target's size, as {@code WxH}
 * @param digest a checksum of all selected cases, over all shards
 * @param planned how many of them are in this shard
 */
public record Selection(String description, String size, String digest, Shard shard, int planned) {}
