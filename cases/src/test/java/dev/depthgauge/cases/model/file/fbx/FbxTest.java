package dev.depthgauge.cases.model.file.fbx;

import static dev.depthgauge.cases.model.check.Shapes.at;
import static dev.depthgauge.cases.model.file.fbx.FbxFile.array;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.cases.model.Box;
import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.Optics;
import dev.depthgauge.cases.model.file.Reading;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.assimp.AssimpNodes;
import dev.depthgauge.cases.model.file.assimp.AssimpScene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FbxTest extends Reading {
  /** Reads the text, and demands the same of both binary layouts. */
  private Model read(FbxFile file) {
    Model model = read("a.fbx", file.text());
    for (int version : new int[] {7400, 7500}) {
      Model binary = read(version + ".fbx", file.binary(version));
      assertThat(corners(binary)).isEqualTo(corners(model));
      assertThat(names(binary)).isEqualTo(names(model));
    }
    return model;
  }

  @Test
  void pivotsAndOrdersPlaceNodesAsAssimpDoes() {
    Random random = new Random(7);
    for (int order = 0; order < 6; order++) {
      List<String> properties = new ArrayList<>(List.of("RotationOrder=" + order));
      for (String name :
          List.of(
              "Lcl Translation",
              "Lcl Rotation",
              "Lcl Scaling",
              "PreRotation",
              "RotationPivot",
              "RotationOffset",
              "ScalingPivot",
              "ScalingOffset",
              "GeometricTranslation",
              "GeometricRotation",
              "GeometricScaling")) {
        properties.add(
            name
                + "="
                + random
                    .ints(3, 1, name.endsWith("Rotation") ? 90 : 4)
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(",")));
      }
      if (order > 0) {
        // Assimp turns the geometry in the node's order, which is meant for Lcl Rotation alone.
        properties.removeIf(property -> property.startsWith("GeometricRotation"));
      }
      FbxFile file =
          new FbxFile()
              .add("Model", 1, "arm", "Null", 0, "Lcl Rotation=10,20,30", "Lcl Scaling=1,2,1")
              .mesh(2, "hand", 1, properties.toArray(String[]::new));
      // Assimp goes by the types of properties, and demands a version of each node.
      String typed =
          file.text()
              .replaceAll("\"\", \"\", \"A\",(\\d+,)", "\"Vector3D\", \"\", \"A\",$1")
              .replace("\"\", \"\", \"A\"", "\"enum\", \"\", \"A\"");
      ModelBuilder byAssimp = new ModelBuilder(List.of());
      AssimpNodes.add(AssimpScene.from(typed, "fbx"), AssimpNodes.Extras.NONE, byAssimp);
      Box expected = byAssimp.build().bounds();
      Box actual = read(file).bounds();
      assertThat(actual.low().minus(expected.low()).length()).isLessThan(1e-4);
      assertThat(actual.high().minus(expected.high()).length()).isLessThan(1e-4);
    }
  }

  @Test
  void aPostRotationIsUndone() {
    FbxFile file = new FbxFile().mesh(1, "a", 0, "Lcl Rotation=10,20,30", "PostRotation=10,20,30");
    assertBounds(read(file), at(0, 0, 0), at(1, 1, 0));
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 3", "1, 3, 1", "2, 1, 1"})
  void aChildTakesItsParentsScaleAsItsInheritTypeSays(int type, double width, double height) {
    FbxFile file =
        new FbxFile()
            .add("Model", 1, "arm", "Null", 0, "Lcl Scaling=3,1,1")
            .mesh(
                2,
                "hand",
                1,
                "InheritType=" + type,
                "Lcl Rotation=0,0,90",
                "Lcl Translation=1,0,0");
    assertBounds(read(file), at(3 - width, 0, 0), at(3, height, 0));
  }

  @Test
  void whatIsHiddenInAnyWayIsLeftOut() {
    Model model =
        read(
            new FbxFile()
                .mesh(1, "wall", 0)
                .mesh(2, "invisible", 0, "Visibility=0")
                .mesh(3, "child", 2)
                .mesh(4, "independent", 2, "Visibility Inheritance=0")
                .mesh(5, "unshown", 0, "Show=0")
                .mesh(6, "layered", 0)
                .add("CollectionExclusive", 7, "old", "DisplayLayer", -1, "Show=0")
                .connect(6, 7, "")
                .mesh(8, "collider", 0)
                .add("Material", 9, "clear", "", 8, "Opacity=0")
                .add("Model", 10, "tree", "LodGroup", 0)
                .mesh(11, "fine", 10)
                .mesh(12, "coarse", 10));
    assertThat(names(model)).containsExactly("wall", "independent", "fine");
    assertThat(model.notes()).hasSize(3);
  }

  @Test
  void blendShapesAndThenTheSkinMoveAMesh() {
    String all = array("Indexes", "0,1,2,3");
    FbxFile file =
        new FbxFile()
            .mesh(1, "body", 0)
            .add("Deformer", 2, "", "BlendShape", 101)
            .add("Deformer", 3, "", "BlendShapeChannel", 2, "DeformPercent: 25")
            .add("Geometry", 4, "", "Shape", 3, array("Indexes", "2"), array("Vertices", "0,8,0"))
            .add("Deformer", 5, "", "Skin", 101)
            .add(
                "Deformer",
                6,
                "",
                "Cluster",
                5,
                all,
                array("Weights", "1,1,1,1"),
                array("Transform", "1,0,0,0,0,1,0,0,0,0,1,0,0,0,-2,1"))
            .add("Model", 7, "hip", "LimbNode", 0, "Lcl Translation=0,0,7")
            .connect(7, 6, "");
    assertBounds(read(file), at(0, 0, 5), at(1, 3, 5));
  }

  private static FbxFile withCamera(String... lens) {
    return new FbxFile()
        .mesh(1, "wall", 0)
        .add("Model", 2, "eye", "Camera", 0, "Lcl Translation=0,0,9")
        .add("NodeAttribute", 3, "", "Camera", 2, lens);
  }

  @ParameterizedTest
  @CsvSource({
    "ApertureMode=1, FieldOfView=90, true, 1, 0.5",
    "ApertureMode=2, FieldOfView=90, true, 2, 1",
    "ApertureMode=3, FocalLength=25.4, true, 0.5, 0.25",
    "CameraProjectionType=1, OrthoZoom=2, false, 30, 15"
  })
  void aCameraKeepsItsKindAndTheAxisOfItsAngle(
      String mode, String size, boolean perspective, double halfWidth, double halfHeight) {
    Optics optics =
        read(withCamera(mode, size, "AspectWidth=2", "AspectHeight=1", "FilmWidth=1"))
            .cameras()
            .get(0)
            .optics();
    assertThat(optics.perspective()).isEqualTo(perspective);
    assertThat(optics.halfWidth()).isCloseTo(halfWidth, within(1e-9));
    assertThat(optics.halfHeight()).isCloseTo(halfHeight, within(1e-9));
  }

  @Test
  void aCameraLooksAtItsTarget() {
    FbxFile file =
        withCamera("FieldOfView=40")
            .add("Model", 4, "aim", "Null", 0, "Lcl Translation=3,0,5")
            .connect(4, 2, "LookAtProperty");
    assertNear(read(file).cameras().get(0).pose().back(), at(-0.6, 0, 0.8));
  }

  @Test
  void aGapFarFromTheOriginIsKept() {
    assertThat(
            read(new FbxFile().mesh(1, "a", 0, "Lcl Translation=0,0,6300.0002")).bounds().low().z())
        .isEqualTo(6300.0002);
  }

  @Test
  void anOldFileIsCalledOldAndACutOneTruncated() {
    FbxFile file = new FbxFile().mesh(1, "wall", 0);
    refused("a.fbx", file.text().replace("7400", "6100"), "FBX 6.1", "too old", "7.1");
    refused("b.fbx", file.binary(6100), "FBX 6.1", "too old");
    byte[] whole = file.binary(7500);
    for (int length = 20; length < whole.length; length += 29) {
      refused(length + ".fbx", Arrays.copyOf(whole, length), "truncated");
    }
    refused("c.fbx", "; FBX 7.4.0\n" + "A: {\n".repeat(500_000), "nested deeper");
  }
}
