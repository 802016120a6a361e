package dev.depthgauge.cases.model.file;

import static dev.depthgauge.cases.model.check.Shapes.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.cases.model.Box;
import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.Part;
import dev.depthgauge.cases.model.check.Gltf;
import dev.depthgauge.cases.model.check.Shapes;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GltfTest extends Reading {
  private static Gltf square() {
    return new Gltf().mesh("tile", new Shapes().part("").square(1, 0), false);
  }

  private static Gltf placed() {
    return square().add("nodes", "{'mesh':0}");
  }

  private static Gltf indexed(int mode, byte... indices) {
    return new Gltf()
        .points(at(0, 0, 0), at(1, 0, 0), at(0, 1, 0), at(1, 1, 0))
        .accessor(indices, "'componentType':5121,'type':'SCALAR','count':" + indices.length)
        .add(
            "meshes",
            "{'name':'tile','primitives':[{'attributes':{'POSITION':0},'indices':1,'mode':"
                + mode
                + "}]}")
        .add("nodes", "{'mesh':0}");
  }

  @Test
  void nodesComposeInDoubleAndMirroredInstancesKeepTheirFront() {
    Model model =
        read(
            "a.glb",
            square()
                .add(
                    "nodes",
                    "{'matrix':[1,0,0,0, 0,1,0,0, 0,0,1,0, 10,0,6300.0002,1],'children':[1,2]}")
                .add("nodes", "{'mesh':0,'scale':[-2,1,1]}")
                .add("nodes", "{'mesh':0,'rotation':[0,0,1,1],'scale':[3,1,1]}")
                .glb());
    assertThat(model.parts())
        .extracting(Part::name)
        .containsExactly("tile (node 1)", "tile (node 2)");
    assertThat(model.bounds()).isEqualTo(new Box(at(8, -3, 6300.0002), at(12, 3, 6300.0002)));
    assertThat(areas(model)).containsExactly(4, 4, 6, 6);
  }

  @Test
  void wholeNumbersMayHaveAPoint() {
    assertThat(areas(read("a.gltf", placed().text().replaceAll("(\":\\d+)", "$1.0"))))
        .containsExactly(2, 2);
  }

  @Test
  void onlyTheDefaultSceneIsDrawn() {
    assertThat(
            read("a.glb", placed().add("nodes", "{'mesh':0}").add("scenes", "{'nodes':[1]}").glb())
                .mesh()
                .triangles())
        .isEqualTo(2);
  }

  @Test
  void gpuInstancesAreDrawn() {
    Gltf gltf =
        square()
            .points(at(0, 0, 1), at(0, 0, 5))
            .add(
                "nodes",
                "{'mesh':0,'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':1}}}}");
    assertThat(read("a.glb", gltf.glb()).bounds()).isEqualTo(new Box(at(-1, -1, 1), at(1, 1, 5)));
  }

  @Test
  void stripsAndFansBecomeTriangles() {
    assertThat(areas(read("a.glb", indexed(5, new byte[] {0, 1, 2, 3}).glb())))
        .containsExactly(0.5, 0.5);
    assertThat(areas(read("a.glb", indexed(6, new byte[] {0, 1, 3, 2}).glb())))
        .containsExactly(0.5, 0.5);
  }

  @ParameterizedTest
  @CsvSource({"false, 127", "true, 1"})
  void quantisedPositionsAreDecoded(boolean normalised, double most) {
    Gltf gltf =
        new Gltf()
            .accessor(
                new byte[] {-127, 0, 0, 127, 0, 0, 0, 127, 0},
                "'componentType':5120,'type':'VEC3','count':3,'normalized':" + normalised)
            .add("extensionsRequired", "'KHR_mesh_quantization'")
            .add("meshes", "{'primitives':[{'attributes':{'POSITION':0}}]}")
            .add("nodes", "{'mesh':0}");
    assertThat(corners(read("a.glb", gltf.glb())))
        .containsExactly(at(-most, 0, 0), at(most, 0, 0), at(0, most, 0));
  }

  @Test
  void dracoIsDecoded() {
    ByteArrayOutputStream draco = new ByteArrayOutputStream();
    // Version 2.2 of a sequential mesh: one face over three points, with its indices as they are.
    draco.writeBytes(new byte[] {'D', 'R', 'A', 'C', 'O', 2, 2, 1, 0, 0, 0, 1, 3, 1, 0, 1, 2});
    // One attribute: the position, as three raw floats.
    draco.writeBytes(new byte[] {1, 1, 0, 9, 3, 0, 0, 0});
    draco.writeBytes(Shapes.floats(at(0, 0, 7), at(2, 0, 7), at(0, 3, 7)));
    Gltf gltf =
        new Gltf()
            .accessor(draco.toByteArray(), "'componentType':5121,'type':'SCALAR','count':1")
            .add("accessors", "{'componentType':5126,'type':'VEC3','count':3}")
            .add("accessors", "{'componentType':5123,'type':'SCALAR','count':3}")
            .add("extensionsRequired", "'KHR_draco_mesh_compression'")
            .add(
                "meshes",
                "{'primitives':[{'attributes':{'POSITION':1},'indices':2,'extensions':"
                    + "{'KHR_draco_mesh_compression':{'bufferView':0,'attributes':{'POSITION':0}}}}]}")
            .add("nodes", "{'mesh':0}");
    assertThat(corners(read("a.glb", gltf.glb())))
        .containsExactly(at(0, 0, 7), at(2, 0, 7), at(0, 3, 7));
  }

  @Test
  void sparsePositionsAreApplied() {
    Gltf gltf =
        new Gltf()
            .accessor(new byte[] {2}, "'componentType':5121,'type':'SCALAR','count':1")
            .points(at(0, 9, 0))
            .accessor(
                Shapes.floats(at(0, 0, 0), at(1, 0, 0), at(0, 1, 0)),
                "'componentType':5126,'type':'VEC3','count':3,'sparse':{'count':1,'indices':{'bufferView':0,'componentType':5121},'values':{'bufferView':1}}")
            .add("meshes", "{'primitives':[{'attributes':{'POSITION':2}}]}")
            .add("nodes", "{'mesh':0}");
    assertThat(areas(read("a.glb", gltf.glb()))).containsExactly(4.5);
  }

  @Test
  void buffersComeFromBesideTheFileHoweverItIsSaved() {
    Shapes.write(folder.resolve("a b+c.bin"), placed().buffer());
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      assertThat(areas(read("a.GLTF", ("\uFEFF" + placed().text("a%20b+c.bin")).getBytes(charset))))
          .containsExactly(2, 2);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://models.invalid/a.bin",
        "//models.invalid/a.bin",
        "%5C%5Cmodels.invalid%5Ca.bin"
      })
  void nothingIsFetched(String uri) {
    refused("a.gltf", placed().text(uri), "nothing is fetched");
    assertThat(areas(read("a.gltf", placed().add("images", "{'uri':'" + uri + "'}").text())))
        .hasSize(2);
  }

  @Test
  void whatWouldBeMisreadIsRefused() {
    refused("a.glb", indexed(4, new byte[] {0, 1, 2, 1, 9, 2}).glb(), "mesh 0 'tile'", "index 9");
    refused(
        "a.glb",
        placed().add("extensionsRequired", "'KHR_gaussian_splatting'").glb(),
        "KHR_gaussian_splatting",
        "not supported");
    Gltf infinite =
        new Gltf().mesh("tile", new Shapes().part("").square(1, Double.POSITIVE_INFINITY), false);
    refused("a.glb", infinite.add("nodes", "{'mesh':0}").glb(), "'tile'", "not finite");
  }

  @Test
  void damageIsRefusedWithItsPlace() {
    refused("a.gltf", placed().text("absent.bin"), "absent.bin", "no such file");
    Shapes.write(folder.resolve("short.bin"), new byte[7]);
    refused("a.gltf", placed().text("short.bin"), "short.bin", "truncated");
    refused("a.gltf", placed().text().substring(0, 90), "line 1", "truncated");
    refused("a.gltf", placed().text().replace("2.0", "1.0"), "version '1.0'");
    refused("a.glb", square().add("nodes", "{'mesh':3}").glb(), "meshes[3]");
    refused("a.glb", square().add("nodes", "{'mesh':0,'scale':[1,2]}").glb(), "scale of node 0");
    refused(
        "a.glb",
        square().add("nodes", "{'children':[0]}").add("scenes", "{'nodes':[0]}").glb(),
        "own ancestor");
    byte[] whole = placed().glb();
    for (int length : new int[] {4, 11, 19, 40, whole.length - 73, whole.length - 1}) {
      refused("a.glb", Arrays.copyOf(whole, length), "truncated");
    }
  }

  @Test
  void instancesCountTowardsTheLimitBeforeAnythingIsDecoded() {
    String text =
        placed().add("nodes", "{'mesh':0}").text().replace("\"count\":6", "\"count\":33000000");
    refused("a.gltf", text, "22,000,000 triangles", "limit of 20,000,000");
  }
}
