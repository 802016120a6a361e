package dev.depthgauge.reference.pixel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowTest {
  private static final DepthPlane A = surface(1);
  private static final DepthPlane B = surface(2);
  private static final DepthPlane C = surface(3);

  private static DepthPlane surface(int id) {
    return new DepthPlane(id, Plane.constant(0.5), 0, 0, 1, 0, null, 0);
  }

  /** The id of each pixel, with a space between runs. */
  private static String text(Row row) {
    return IntStream.range(0, row.runs())
        .mapToObj(
            run ->
                String.valueOf(row.allowed(run).get(0).id()).repeat(row.end(run) - row.start(run)))
        .collect(Collectors.joining(" "));
  }

  /** The inverse of {@link #text}. */
  private static Row row(String text) {
    Row row = new Row();
    int end = 0;
    for (String run : text.split(" ", -1)) {
      end += run.length();
      row.append(end, List.of(A, B, C).get(run.charAt(0) - '1'));
    }
    return row;
  }

  @Test
  void appendingTheSameObjectLengthensTheLastRun() {
    Row row = new Row(2, A);
    row.append(3, A);
    row.append(5, B);
    assertThat(text(row)).isEqualTo("111 22");
  }

  @ParameterizedTest
  @CsvSource({"2, 6, 11 3333 11", "2, 3, 11 3 222 11", "5, 6, 11 222 3 11", "3, 5, 11 2 33 2 11"})
  void overwritingLeavesNoEmptyRun(int from, int to, String expected) {
    Row row = row("11 2222 11");
    row.overwrite(1, from, to, C);
    assertThat(text(row)).isEqualTo(expected);
  }

  @Test
  void findsEachColumnWhereverTheLastWriteWas() {
    for (int written = 0; written < 20; written++) {
      Row row = row("11 22 ".repeat(10).strip());
      row.overwrite(written, 2 * written, 2 * written + 2, C);
      for (int x = 0; x < 40; x++) {
        assertThat(row.find(x)).as("column %d after run %d", x, written).isEqualTo(x / 2);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"3333, 11 3333 22", "3 1 3 1, 11 3 1 3 1 22"})
  void replacingMovesTheRunsBehind(String others, String expected) {
    Row row = row("11 22 11 22");
    Row replacement = row("11 " + others);
    row.replaceRuns(0, 2, replacement);
    assertThat(text(row)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "5, 7, true, 2 11 22 33 11",
    "6, 7, true, 2 11 22 1 3 11",
    "1, 3, true, 2 33 22 1111",
    "1, 2, false, 2 11 22 1111",
    "4, 7, false, 2 11 22 1111",
    "5, 9, false, 2 11 22 1111"
  })
  void theFastPathWritesOnlyNearTheEnd(int from, int to, boolean done, String expected) {
    Row row = row("2 11 22 1111");
    assertThat(row.tryOverwriteNearEnd(from, to, B, C)).as("over another surface").isFalse();
    assertThat(row.tryOverwriteNearEnd(from, to, A, C)).isEqualTo(done);
    assertThat(text(row)).isEqualTo(expected);
  }

  @Test
  void anEditMergesWithAnEqualRunBeforeIt() {
    SliceState slice =
        new SliceState(new Size(8, 1), SampleGrid.centres(Encoding.FLOAT32), true, false);
    slice.fill(new Rect(0, 0, 8, 1), A);
    slice.fill(new Rect(1, 0, 2, 1), B);
    slice.fill(new Rect(3, 0, 2, 1), B);
    assertThat(text(slice.row(0))).isEqualTo("1 2222 111");
    slice.map(new Rect(0, 0, 7, 1), old -> old.equals(A) ? C : old);
    assertThat(text(slice.row(0))).isEqualTo("3 2222 33 1");
  }
}
