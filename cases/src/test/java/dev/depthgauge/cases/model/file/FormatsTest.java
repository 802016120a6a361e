package dev.depthgauge.cases.model.file;

import static dev.depthgauge.cases.model.check.Shapes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.cases.model.Box;
import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.Part;
import dev.depthgauge.cases.model.Viewpoint;
import dev.depthgauge.cases.model.check.Shapes;
import dev.depthgauge.projection.Vec3;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest extends Reading {
  private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

  private static final String FBX =
      """
      ; FBX 7.4.0 project file
      FBXHeaderExtension:  {
        FBXVersion: 7400
      }
      Objects:  {
        Geometry: 1, "Geometry::quad", "Mesh" {
          Vertices: *12 {
            a: 0,0,0,1,0,0,1,1,0,0,1,0
          }
          PolygonVertexIndex: *4 {
            a: 0,1,2,-4
          }
        }
        Model: 2, "Model::floor", "Mesh" {
          Version: 232
        }
        Model: 3, "Model::rug", "Mesh" {
          Version: 232
          Properties70:  {
            P: "Lcl Translation", "Lcl Translation", "", "A",0,0,2
            P: "Lcl Scaling", "Lcl Scaling", "", "A",-3,1,1
          }
        }
        Model: 4, "Model::eye", "Camera" {
          Version: 232
          Properties70:  {
            P: "Lcl Translation", "Lcl Translation", "", "A",0,0,9
            P: "Lcl Rotation", "Lcl Rotation", "", "A",0,90,0
          }
        }
        NodeAttribute: 5, "NodeAttribute::eye", "Camera" {
          Properties70:  {
            P: "FieldOfView", "FieldOfView", "", "A",90
            P: "AspectWidth", "double", "Number", "",2
            P: "AspectHeight", "double", "Number", "",1
            P: "NearPlane", "double", "Number", "",0.5
            P: "FarPlane", "double", "Number", "",4000
          }
        }
      }
      Connections:  {
        C: "OO",2,0
        C: "OO",3,0
        C: "OO",4,0
        C: "OO",1,2
        C: "OO",1,3
        C: "OO",5,4
      }
      """;

  private final Shapes far = new Shapes().part("Tür").square(1, 6300.0002);
  private final List<Vec3> expected = far.faces().stream().flatMap(Arrays::stream).toList();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void textKeepsEveryDigitHoweverItIsSaved(String encoding) {
    Map.of("a.OBJ", far.obj(), "a.Stl", far.stl(), "a.ply", far.ply())
        .forEach(
            (name, text) -> {
              for (String saved :
                  List.of(
                      text.strip(),
                      "\uFEFF" + text.replace("\n", "\r\n"),
                      text.replace('\n', '\r').replace(' ', '\t'))) {
                assertThat(corners(read(name, saved.getBytes(Charset.forName(encoding)))))
                    .isEqualTo(expected);
              }
            });
    assertThat(read("a.obj", far.obj().getBytes(Charset.forName(encoding))).partOf(0).name())
        .isEqualTo("Tür");
  }

  @Test
  void binaryFormatsAreRead() {
    assertThat(corners(read("a.ply", far.bigEndianPly()))).isEqualTo(expected);
    assertThat(read("a.stl", far.binaryStl()).bounds())
        .isEqualTo(new Box(at(-1, -1, 6300), at(1, 1, 6300)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 6.3e6})
  void concavePolygonsGetNoOverlap(double offset) {
    Shapes shapes =
        new Shapes()
            .part("u")
            .face(
                at(0, 0, 0),
                at(3, 0, 0),
                at(3, 3, 0),
                at(2, 3, 0),
                at(2, 1, 0),
                at(1, 1, 0),
                at(1, 3, 0),
                at(0, 3, 0))
            .face(at(5, 0, 0), at(6, 1, 0), at(7, 0, 0), at(6, 3, 0))
            .moved(point -> point.times(0.125).plus(at(offset, 0, 0)));
    double[] areas = areas(read("a.obj", shapes.obj()));
    assertThat(Arrays.stream(areas).min().orElseThrow()).isNotNegative();
    assertThat(Arrays.stream(areas).sum()).isEqualTo((7 + 2) / 64.0);
  }

  @Test
  void manyPolygonsKeepTheirPlaces() {
    Shapes shapes = new Shapes().part("strip");
    IntStream.range(0, 20_000)
        .forEach(
            i ->
                shapes.face(
                    at(i, 0, 0), at(i + 1, 0, 0), at(i + 1, 2, 0), at(i + 0.5, 1, 0), at(i, 2, 0)));
    Model model = read("a.obj", shapes.obj());
    assertThat(Arrays.stream(areas(model)).map(Math::abs).sum()).isEqualTo(30_000);
    assertThat(model.bounds().high().x()).isEqualTo(20_000);
  }

  @Test
  void aConcaveQuadIsCutAlongItsInnerDiagonal() {
    Shapes dart =
        new Shapes().part("dart").face(at(0, 0, 0), at(1, 1, 0), at(2, 0, 0), at(1, 3, 0));
    assertThat(areas(read("a.obj", dart.obj()))).containsExactly(1, 1);
  }

  @Test
  void objPartsAreNamedByObjectAndGroup() {
    String face = "f 1/1/1 2//2 \\\n 3 # a comment\n";
    Model model =
        read(
            "house.obj",
            "mtllib absent.mtl\n"
                + TRIANGLE
                + face
                + "g roof\n"
                + face
                + "o shed\n"
                + face
                + "g door\n"
                + face);
    assertThat(model.parts())
        .extracting(Part::name)
        .containsExactly("house", "roof", "shed", "shed/door");
  }

  @Test
  void onlyWhatEnclosesAVolumeIsClosed() {
    Shapes shapes =
        new Shapes()
            .part("box")
            .box(at(5, 5, 5), at(6, 7, 5.001))
            .part("two sheets")
            .square(1, 1)
            .sheet(at(-1, -1, 0), at(0, 2, 0), at(2, 0, 0), 1);
    assertThat(read("a.obj", shapes.obj()).parts())
        .extracting(Part::closed)
        .containsExactly(true, false);
  }

  @Test
  void fbxHasInstancesAndCameras() {
    Model model =
        read("a.fbx", ("\uFEFF" + FBX.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
    assertThat(model.parts()).extracting(Part::name).containsExactly("floor", "rug");
    assertThat(model.bounds()).isEqualTo(new Box(at(-3, 0, 0), at(1, 1, 2)));
    assertThat(areas(model)).containsExactly(0.5, 0.5, 1.5, 1.5);
    Viewpoint camera = model.cameras().get(0);
    assertThat(camera.pose().eye()).isEqualTo(at(0, 0, 9));
    assertThat(camera.pose().back().z()).isCloseTo(1, within(1e-6));
    assertThat(camera.optics().zoom(2)).isCloseTo(2, within(1e-6));
    assertThat(List.of(camera.optics().near(), camera.optics().far())).containsExactly(0.5, 4000.0);
  }

  @Test
  void badIndicesAreRefusedWithTheirPlace() {
    refused("a.obj", TRIANGLE + "f 1 2 3\nf 1 2 9\n", "line 5", "index 9");
    refused("a.obj", TRIANGLE + "f 0 1 2\n", "line 4", "index 0");
    refused("a.obj", TRIANGLE + "f -1 -2 -4\n", "line 4", "index -4");
    refused("a.ply", far.ply().replace("3 3 4 5", "3 3 4 6"), "line 18", "face 1", "index 6");
    refused("a.fbx", FBX.replace("0,1,2,-4", "0,1,9,-4"), "index out of range");
  }

  @ParameterizedTest
  @ValueSource(strings = {"inf", "-Infinity", "nan", "1e999", "1.#INF"})
  void coordinatesMustBeFinite(String bad) {
    refused("a.obj", far.obj().replace("6300.0002", bad), "line 2", "not finite");
    refused("a.stl", far.stl().replace("6300.0002", bad), "line 4", "not finite");
    refused("a.ply", far.ply().replace("6300.0002", bad), "line 11", "not finite");
  }

  @Test
  void otherBadNumbersAreRefused() {
    refused("a.stl", new Shapes().part("").square(1, 1e39).binaryStl(), "not finite");
    refused("a.obj", far.obj().replace("6300.0002", "1e39"), "beyond the limit");
    refused("a.obj", far.obj().replace('.', ','), "line 2", "'-1,0'", "with a point");
  }

  @Test
  void truncatedFilesAreRefused() {
    refused("a.obj", TRIANGLE + "f 1 2 3\nf 1 2", "line 5", "truncated");
    refused("a.obj", TRIANGLE + "v 1 2", "line 4", "truncated");
    refused("a.stl", far.stl().replace("endsolid shapes", ""), "truncated");
    refused("a.stl", Arrays.copyOf(far.binaryStl(), 134), "truncated");
    refused("a.ply", far.ply().replace("3 3 4 5\n", ""), "face 1", "truncated");
    refused(
        "a.ply",
        Arrays.copyOf(far.bigEndianPly(), far.bigEndianPly().length - 1),
        "face 1",
        "truncated");
    refused("a.fbx", FBX.substring(0, 400), "truncated");
  }

  @Test
  void whatIsNoModelIsRefused() {
    refused("a.obj", "", "empty");
    refused("a.blend", "BLENDER", "unsupported", ".glb");
    refused("a.obj", TRIANGLE + "l 1 2\n", "no triangles");
    refused("a.glb", "version https://git-lfs.example/spec/v1\n", "Git LFS");
    for (String name : List.of("a.obj", "a.ply", "a.stl", "a.fbx", "a.gltf")) {
      refused(name, "<html>Not found</html>", "not");
    }
    assertThatThrownBy(() -> ModelFile.read(folder.resolve("absent.obj")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> ModelFile.read(folder)).hasMessageContaining("is a folder");
  }

  @Test
  void whatIsTooLargeIsRefusedFromItsHeader() throws IOException {
    refused("a.ply", far.ply().replace("face 2", "face 20000001"), "limit of 20,000,000");
    Path huge = folder.resolve("huge.obj");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(2001L << 20);
    }
    assertThatThrownBy(() -> ModelFile.requireReadable(huge))
        .hasMessageContaining("limit of 2,000 MB");
  }
}
