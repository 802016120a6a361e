package dev.depthgauge.cases.model.file.assimp;

import dev.depthgauge.cases.model.file.assembly.Geometry;
import dev.depthgauge.cases.model.file.input.LegacyText;
import dev.depthgauge.cases.model.file.input.ModelLimits;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Plain;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIPropertyStore;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** A scene that Assimp has read from memory and triangulated. */
public final class AssimpScene implements AutoCloseable {
  private final AIScene scene;

  private final List<String> losses;

  private AssimpScene(AIScene scene, List<String> losses) {
    this.scene = scene;
    this.losses = losses;
  }

  /** Imports text as the format of this extension. */
  public static AssimpScene from(String text, String extension) {
    ByteBuffer bytes = MemoryUtil.memUTF8(text, false);
    try {
      return from(bytes, extension);
    } finally {
      MemoryUtil.memFree(bytes);
    }
  }

  /** Imports a direct buffer as the format of this extension. */
  public static synchronized AssimpScene from(ByteBuffer bytes, String extension) {
    AIPropertyStore settings = Objects.requireNonNull(Assimp.aiCreatePropertyStore());
    try (AssimpLog log = new AssimpLog()) {
      // A skeleton is not given a mesh to stand for it.

      Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1);
      Assimp.aiSetImportPropertyInteger(
          settings, Assimp.AI_CONFIG_IMPORT_COLLADA_USE_COLLADA_NAMES, 1);
      AIScene scene =
          Assimp.aiImportFileFromMemoryWithProperties(
              bytes, Assimp.aiProcess_Triangulate, extension, settings);
      if (scene == null) {
        // Assimp does not tell a damaged file from one that it does not understand.
        String error = LegacyText.decode(MemoryUtil.memByteBufferNT1(Assimp.naiGetErrorString()));
        throw new InputException(
            "Assimp cannot read it, and says: "
                + Plain.line(error.replace("$$$___magic___$$$", "model").strip()));
      }
      return new AssimpScene(scene, log.losses());
    } finally {
      Assimp.aiReleasePropertyStore(settings);
    }
  }

  /** What Assimp said that it left out. */
  List<String> losses() {
    return losses;
  }

  static String text(AIString text) {
    return LegacyText.decode(text.data());
  }

  AIScene scene() {
    return scene;
  }

  public int meshes() {
    return scene.mNumMeshes();
  }

  public AIMesh mesh(int index) {
    return AIMesh.create(element(scene.mMeshes(), index));
  }

  static long element(@Nullable PointerBuffer pointers, int index) {
    return Objects.requireNonNull(pointers).get(index);
  }

  /** A mesh's triangles, without its points and lines. */
  public Geometry geometry(int index) {
    AIMesh mesh = mesh(index);
    int vertices = mesh.mNumVertices();
    int faces = mesh.mNumFaces();
    ModelLimits.requireWithinLimit(faces);
    double[] positions = new double[3 * vertices];
    FloatBuffer floats = MemoryUtil.memFloatBuffer(mesh.mVertices().address(), positions.length);
    Arrays.setAll(positions, floats::get);
    int[] corners = new int[3 * faces];
    int used = 0;
    long face = faces == 0 ? 0 : mesh.mFaces().address();
    for (int i = 0; i < faces; i++, face += AIFace.SIZEOF) {
      if (AIFace.nmNumIndices(face) == 3) {
        AIFace.nmIndices(face).get(corners, used, 3);
        used += 3;
      }
    }
    if (Arrays.stream(corners).anyMatch(vertex -> vertex < 0 || vertex >= vertices)) {
      throw new InputException("a face has a vertex index that is out of range");
    }
    return new Geometry(
        positions, used == corners.length ? corners : Arrays.copyOf(corners, used), true);
  }

  @Override
  public void close() {
    Assimp.aiReleaseImport(scene);
  }
}
