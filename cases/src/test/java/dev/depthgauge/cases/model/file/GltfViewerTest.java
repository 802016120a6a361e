package dev.depthgauge.cases.model.file;

import static dev.depthgauge.cases.model.check.Shapes.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.cases.model.Alpha;
import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.check.Gltf;
import dev.depthgauge.cases.model.check.Shapes;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.text.Glob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.BufferUtils;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** A glTF is read as a viewer shows it. */
class GltfViewerTest extends Reading {
  private static final Vec3[] TRIANGLE = {at(0, 0, 0), at(1, 0, 0), at(0, 1, 0)};

  /** The first vertex follows joint 0, the second joint 1, and the third both. */
  private static final byte[] JOINTS = {0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0};

  private static final byte[] WEIGHTS = {-1, 0, 0, 0, -1, 0, 0, 0, 51, (byte) 204, 0, 0};
  private static final String BYTES = "'componentType':5121,'type':'VEC4','count':3";

  private static Gltf triangle(String primitive) {
    return new Gltf()
        .points(TRIANGLE)
        .add("meshes", "{'primitives':[{'attributes':{'POSITION':0}" + primitive + "}]}");
  }

  private static Gltf rigged(Gltf gltf) {
    return gltf.add("nodes", "{'mesh':0,'skin':0,'translation':[100,0,0]}")
        .add("nodes", "{'translation':[0,0,5],'children':[2]}")
        .add("nodes", "{'translation':[0,0,10]}")
        .add("scenes", "{'nodes':[0]}");
  }

  @Test
  void aSkinStandsWhereItsJointsDoAndNotItsNode() {
    byte[] unbind = new byte[128];
    FloatBuffer matrices = ByteBuffer.wrap(unbind).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    matrices
        .put(new Matrix4d().get(new float[16]))
        .put(new Matrix4d().translation(0, 0, -5).get(new float[16]));
    Gltf gltf =
        rigged(
                new Gltf()
                    .points(TRIANGLE)
                    .accessor(JOINTS, BYTES)
                    .accessor(WEIGHTS, BYTES + ",'normalized':true"))
            .accessor(unbind, "'componentType':5126,'type':'MAT4','count':2")
            .add(
                "meshes",
                "{'primitives':[{'attributes':{'POSITION':0,'JOINTS_0':1,'WEIGHTS_0':2}}]}")
            .add("skins", "{'joints':[1,2],'inverseBindMatrices':3}");
    List<Vec3> corners = corners(read("a.vrm", gltf.add("extensionsRequired", "'VRMC_vrm'").glb()));
    assertNear(corners.get(0), at(0, 0, 5));
    assertNear(corners.get(1), at(1, 0, 10));
    assertNear(corners.get(2), at(0, 1, 9));
  }

  @Test
  void aDracoMeshKeepsItsJointsAndMorphsWithItsVertices() {
    ByteArrayOutputStream draco = new ByteArrayOutputStream();
    // One face that starts at the last point, so that Assimp renumbers them; then three attributes.
    draco.writeBytes(new byte[] {'D', 'R', 'A', 'C', 'O', 2, 2, 1, 0, 0, 0, 1, 3, 1, 2, 0, 1});
    draco.writeBytes(new byte[] {1, 3, 0, 9, 3, 0, 0, 4, 2, 4, 0, 1, 4, 2, 4, 1, 2, 0, 0, 0});
    Stream.of(Shapes.floats(TRIANGLE), JOINTS, WEIGHTS).forEach(draco::writeBytes);
    Gltf gltf =
        rigged(
                new Gltf()
                    .accessor(
                        draco.toByteArray(), "'componentType':5121,'type':'SCALAR','count':1"))
            .points(at(0, 0, 0), at(4, 0, 0), at(0, 0, 0))
            .add("accessors", "{'componentType':5126,'type':'VEC3','count':3}")
            .add("accessors", "{'componentType':5123,'type':'SCALAR','count':3}")
            .add("accessors", "{" + BYTES + "}")
            .add("accessors", "{" + BYTES + ",'normalized':true}")
            .add("skins", "{'joints':[1,2]}")
            .add(
                "meshes",
                "{'weights':[0.5],'primitives':[{'attributes':{'POSITION':2,'JOINTS_0':4,'WEIGHTS_0':5},"
                    + "'indices':3,'targets':[{'POSITION':1}],'extensions':{'KHR_draco_mesh_compression':"
                    + "{'bufferView':0,'attributes':{'POSITION':0,'JOINTS_0':1,'WEIGHTS_0':2}}}}]}");
    List<Vec3> corners = corners(read("a.glb", gltf.glb()));
    assertNear(corners.get(0), at(0, 1, 13));
    assertNear(corners.get(1), at(0, 0, 5));
    assertNear(corners.get(2), at(3, 0, 15));
  }

  @Test
  void aNodesMorphWeightsGoBeforeItsMeshs() {
    Gltf gltf =
        new Gltf()
            .points(TRIANGLE)
            .points(at(0, 0, 8), at(0, 0, 8), at(0, 0, 8))
            .add(
                "meshes",
                "{'weights':[0.25],'primitives':[{'attributes':{'POSITION':0},'targets':[{'POSITION':1}]}]}")
            .add("nodes", "{'mesh':0}")
            .add("nodes", "{'mesh':0,'weights':[1]}");
    assertBounds(read("a.glb", gltf.glb()), at(0, 0, 2), at(1, 1, 8));
  }

  @Test
  void hiddenNodesAndFurtherLevelsAreLeftOutButTheirCamerasAreNot() {
    Gltf gltf =
        triangle("")
            .add("cameras", "{'type':'perspective','perspective':{'yfov':1,'znear':1}}")
            .add("nodes", "{'name':'near','mesh':0,'extensions':{'MSFT_lod':{'ids':[1]}}}")
            .add("nodes", "{'name':'far','mesh':0}")
            .add("nodes", "{'children':[3],'extensions':{'KHR_node_visibility':{'visible':false}}}")
            .add("nodes", "{'name':'off','mesh':0,'camera':0}")
            .add("nodes", "{'name':'shrunk','mesh':0,'scale':[0,0,0],'translation':[9,9,9]}")
            .add("extensionsUsed", "'ACME_wind'");
    Model model = read("a.glb", gltf.glb());
    assertThat(names(model)).containsExactly("near");
    assertThat(model.cameras()).hasSize(1);
    assertThat(model.notes())
        .containsExactly(
            "not drawn, as hidden: 'off', 'shrunk'",
            "not drawn, as a further level of detail: 'far'",
            "extensions that are ignored: 'ACME_wind'");
  }

  @ParameterizedTest
  @CsvSource({
    "MASK, 0.49, INVISIBLE",
    "MASK, 0.5, OPAQUE",
    "BLEND, 0, INVISIBLE",
    "BLEND, 0.3, BLENDED",
    "OPAQUE, 0, OPAQUE"
  })
  void alphaCountsAsItsModeSays(String mode, double factor, Alpha expected) {
    byte[] glb =
        triangle(",'material':1")
            .add(
                "materials",
                "{'alphaMode':'"
                    + mode
                    + "','pbrMetallicRoughness':{'baseColorFactor':[1,1,1,"
                    + factor
                    + "]}}")
            .add("nodes", "{'mesh':0,'name':'pane'}")
            .glb();
    if (expected == Alpha.INVISIBLE) {
      refused("a.glb", glb, "no triangles to draw", "fully transparent: 'pane'");
    } else {
      assertThat(read("a.glb", glb).alphaOf(0)).isEqualTo(expected);
    }
  }

  @Test
  void excludingANodeExcludesAllBelowIt() {
    Path file =
        Shapes.write(
            folder.resolve("a.glb"),
            triangle("")
                .add("nodes", "{'name':'physics','children':[1]}")
                .add("nodes", "{'name':'hull','mesh':0}")
                .add("nodes", "{'name':'wall','mesh':0}")
                .add("nodes", "{'name':'wall','mesh':0}")
                .glb());
    Model model =
        ModelFile.read(file, Stream.of("phys*", "wall (node 2)", "*3*").map(Glob::new).toList());
    assertThat(names(model)).containsExactly("wall (node 3)");
    assertThat(model.notes())
        .containsExactly(
            "not drawn, as excluded: 'hull', 'wall'", "no part's name matches the exclusion '*3*'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"EXT", "KHR"})
  void meshoptIsDecoded(String vendor) {
    // Under the exponential filter a word is a mantissa of 24 bits, below an exponent of 8.
    ByteBuffer words = BufferUtils.createByteBuffer(36);
    words.asIntBuffer().put(new int[] {0, 0, 0, 1 << 24 | 3, 0, 0, 0, -1 << 24 | 1, 0});
    ByteBuffer packed = BufferUtils.createByteBuffer(1024);
    int first = (int) MeshOptimizer.meshopt_encodeVertexBuffer(packed, words, 3, 12);
    int second =
        (int)
            MeshOptimizer.meshopt_encodeIndexBuffer(
                packed.position(first),
                BufferUtils.createIntBuffer(3).put(new int[] {0, 1, 2}).flip());
    byte[] bytes = new byte[first + second];
    packed.get(0, bytes);
    Shapes.write(folder.resolve("a.bin"), bytes);
    String json =
        """
        {'asset':{'version':'2.0'},'extensionsRequired':['%1$s'],'nodes':[{'mesh':0}],
         'buffers':[{'uri':'a.bin','byteLength':1},{'byteLength':44}],
         'meshes':[{'primitives':[{'attributes':{'POSITION':0},'indices':1}]}],
         'accessors':[{'bufferView':0,'componentType':5126,'type':'VEC3','count':3},
           {'bufferView':1,'componentType':5123,'type':'SCALAR','count':3}],
         'bufferViews':[
           {'buffer':1,'byteLength':36,'extensions':{'%1$s':{'buffer':0,'byteLength':%2$d,
             'mode':'ATTRIBUTES','filter':'EXPONENTIAL','count':3,'byteStride':12}}},
           {'buffer':1,'byteLength':6,'extensions':{'%1$s':{'buffer':0,'byteOffset':%2$d,
             'byteLength':%3$d,'mode':'TRIANGLES','count':3,'byteStride':2}}}]}
        """
            .formatted(vendor + "_meshopt_compression", first, second)
            .replace('\'', '"');
    assertThat(areas(read("a.gltf", json))).containsExactly(1.5);
    refused("a.gltf", json.replace(":12}", ":13}"), "bufferViews[0]", "13 bytes");
    refused("a.gltf", json.replace("\"byteLength\":" + first, "\"byteLength\":3"), "cut off");
  }

  @Test
  void buffersOutsideTheFolderAreReadAndListed() throws IOException {
    Gltf gltf = triangle("").add("nodes", "{'mesh':0}");
    Shapes.write(folder.resolve("a.bin"), gltf.buffer());
    Path model =
        Shapes.write(
            Files.createDirectory(folder.resolve("in")).resolve("a.gltf"), gltf.text("../a.bin"));
    assertThat(areas(ModelFile.read(model))).containsExactly(0.5);
    assertThat(ModelFile.files(model)).containsExactly(model, model.resolveSibling("../a.bin"));
  }

  @Test
  void namesInALegacyCodePageStayApart() {
    // The second byte of this character in Shift-JIS is a backslash.
    String text =
        triangle("")
            .add("nodes", "{'mesh':0,'name':'表'}")
            .add("nodes", "{'mesh':0,'name':'裏'}")
            .text();
    assertThat(names(read("a.gltf", text.getBytes(Charset.forName("Shift_JIS")))))
        .containsExactly("\\x95\\x5c", "\\x97\\xa0");
  }
}
