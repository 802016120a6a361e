package dev.depthgauge.device.vulkan.resource;

import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.vkCmdFillBuffer;

import dev.depthgauge.device.DeviceLostException;
import dev.depthgauge.device.vulkan.context.CommandBuffers;
import dev.depthgauge.device.vulkan.context.LogicalDevice;

/**
 * Proof that the queue ran a scene's commands. After a reset, a driver may report success for work
 * that it dropped. So each submit ends by writing a word, its receipt, to memory of the host.
 *
 * <p>Receipts need no barrier of their own: the one that makes the frame visible to the host comes
 * after them all, and covers every earlier transfer.
 */
public final class Receipts implements AutoCloseable {
  private static final int USUAL_COUNT = 1024;
  private static final int WRITTEN = 0x600d600d;

  private final LogicalDevice device;
  private final CommandBuffers commandBuffers;
  private HostBuffer words;
  private int asked;
  private boolean askedInThisSubmit;

  Receipts(LogicalDevice device, CommandBuffers commandBuffers) {
    this.device = device;
    this.commandBuffers = commandBuffers;
    words = bufferFor(USUAL_COUNT);
  }

  private HostBuffer bufferFor(int count) {
    return new HostBuffer(device, (long) Integer.BYTES * count, VK_BUFFER_USAGE_TRANSFER_DST_BIT);
  }

  /** Makes room for this many receipts. The queue must be idle. */
  void startScene(int most) {
    if ((long) Integer.BYTES * most > words.size()) {
      HostBuffer larger = bufferFor(most);
      words.close();
      words = larger;
    }
    asked = 0;
    askedInThisSubmit = false;
  }

  /** Records the command that writes one more receipt. */
  public void ask() {
    HostBuffer.Range word = word(asked++);
    memPutInt(word.address(), 0);
    vkCmdFillBuffer(
        commandBuffers.current(), words.handle(), word.offset(), Integer.BYTES, WRITTEN);
    askedInThisSubmit = true;
  }

  /** Gives the commands that are about to be submitted a receipt, unless they have one. */
  public void endSubmit() {
    if (!askedInThisSubmit) {
      ask();
    }
    askedInThisSubmit = false;
  }

  /**
   * Checks the receipts, once the queue is idle.
   *
   * @param frameWritten if it was, and yet there is no receipt at all, then the queue ran and it is
   *     the driver's {@code vkCmdFillBuffer} that does not work
   * @throws DeviceLostException if the driver dropped commands
   */
  public void require(boolean frameWritten) {
    int missing = 0;
    for (int i = 0; i < asked; i++) {
      missing += memGetInt(word(i).address()) == WRITTEN ? 0 : 1;
    }
    if (missing > 0 && !(frameWritten && missing == asked)) {
      throw new DeviceLostException(
          (frameWritten ? "part of a frame" : "a frame")
              + " was never written: vkQueueSubmit and vkQueueWaitIdle reported success for"
              + " commands that did not run");
    }
  }

  private HostBuffer.Range word(int index) {
    return words.from((long) Integer.BYTES * index);
  }

  @Override
  public void close() {
    words.close();
  }
}
