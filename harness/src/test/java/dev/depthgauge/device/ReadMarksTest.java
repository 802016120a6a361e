package dev.depthgauge.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadMarksTest {
  private final List<Read> reads = new ArrayList<>();

  private static final class Read implements ReadMarks.Reading {
    private final ByteBuffer bytes;
    private boolean discarded;

    Read(int size) {
      bytes = ByteBuffer.allocate(size);
    }

    @Override
    public Map<String, ByteBuffer> buffers() {
      return Map.of("depths", bytes);
    }

    @Override
    public void discard() {
      discarded = true;
    }
  }

  private Read read(int size, Consumer<ByteBuffer> driver) {
    return ReadMarks.written(
        marks -> {
          Read read = new Read(size);
          reads.add(read);
          marks.putIn(read.bytes);
          driver.accept(read.bytes);
          return read;
        });
  }

  @Test
  void aWrittenFrameIsRenderedOnce() {
    assertThat(read(400, bytes -> bytes.put(0, new byte[400])).discarded).isFalse();
    assertThat(reads).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 20, 400})
  void aFrameThatLooksLikeTheMarksIsNoAlarm(int size) {
    assertThat(read(size, ReadMarks.FIRST::putIn)).isSameAs(reads.get(0));
    assertThat(reads).extracting(read -> read.discarded).containsExactly(false, true);
  }

  @Test
  void norIsOneWhosePaddingIsLeftAlone() {
    ByteBuffer frame = ByteBuffer.allocate(4);
    ReadMarks.FIRST.putIn(frame);
    assertThat(read(4, bytes -> bytes.put(0, frame.array(), 0, 3))).isSameAs(reads.get(0));
    assertThat(reads).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, 384})
  void aReadThatAlwaysStopsShortIsTheDriversFault(int written) {
    assertThatThrownBy(() -> read(400, bytes -> bytes.put(0, new byte[written])))
        .isInstanceOf(DriverException.class)
        .hasMessageContaining("wrote no depths");
    assertThat(reads).hasSize(2).allMatch(read -> read.discarded);
  }

  @Test
  void aFrameThatIsWrittenOnlyTheSecondTimeIsALoss() {
    assertThatThrownBy(() -> read(400, bytes -> bytes.put(0, new byte[400 * (reads.size() - 1)])))
        .isInstanceOf(DeviceLostException.class);
  }
}
