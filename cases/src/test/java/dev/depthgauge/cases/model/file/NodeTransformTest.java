package dev.depthgauge.cases.model.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.scene.draw.Mesh;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The places where JOML, used in the obvious way, would read a model wrongly or noisily. */
class NodeTransformTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "'0, 0, 0.7071, 0.7071', 10, 2",
    "'0, 0, 3, 3',           10, 2",
    "'0, 0, 0, 0',           12, 0"
  })
  void aQuaternionOfAnyLengthGivesAnExactQuarterTurnOrNone(String quaternion, double x, double y)
      throws IOException {
    Mesh mesh = ModelFile.read(triangleUnder(quaternion), List.of()).mesh();
    assertThat(mesh.coordinate(0, 0)).isEqualTo(x);
    assertThat(mesh.coordinate(0, 1)).isEqualTo(y);
  }

  /** JOML's {@code MemUtil} calls {@code sun.misc.Unsafe} as it loads, of which JDK 24 on warns. */
  @Test
  void readingLoadsNoPartOfJomlThatUsesUnsafe() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    List<String> loaded = new ArrayList<>();
    try (URLClassLoader fresh =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      fresh
          .loadClass(ModelFile.class.getName())
          .getMethod("read", Path.class, List.class)
          .invoke(null, triangleUnder("0, 0, 1, 1"), List.of());
    }
    assertThat(loaded).contains("org.joml.Matrix4d").doesNotContain("org.joml.MemUtil");
  }

  /** A triangle whose first corner is (1, 0, 0): doubled, rotated, and moved by 10 along x. */
  private Path triangleUnder(String quaternion) throws IOException {
    ByteBuffer corners = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
    corners.asFloatBuffer().put(new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
    return Files.writeString(
        folder.resolve("triangle.gltf"),
        """
        {"asset": {"version": "2.0"},
         "nodes": [{"matrix": [1,0,0,0, 0,1,0,0, 0,0,1,0, 10,0,0,1], "children": [1], "camera": 0},
                   {"rotation": [%s], "scale": [2, 2, 2], "mesh": 0}],
         "cameras": [{"type": "perspective", "perspective": {"yfov": 1, "znear": 1}}],
         "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
         "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
         "bufferViews": [{"buffer": 0, "byteLength": 36}],
         "buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64,%s"}]}
        """
            .formatted(quaternion, Base64.getEncoder().encodeToString(corners.array())));
  }
}
