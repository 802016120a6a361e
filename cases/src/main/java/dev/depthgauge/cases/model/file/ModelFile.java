package dev.depthgauge.cases.model.file;

import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.assimp.Collada;
import dev.depthgauge.cases.model.file.assimp.Dxf;
import dev.depthgauge.cases.model.file.assimp.Ifc;
import dev.depthgauge.cases.model.file.assimp.ThreeDs;
import dev.depthgauge.cases.model.file.assimp.ThreeMf;
import dev.depthgauge.cases.model.file.fbx.Fbx;
import dev.depthgauge.cases.model.file.gltf.GltfDocument;
import dev.depthgauge.cases.model.file.gltf.GltfScene;
import dev.depthgauge.cases.model.file.input.InputFiles;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.cases.model.file.text.Obj;
import dev.depthgauge.cases.model.file.text.ObjMaterials;
import dev.depthgauge.cases.model.file.text.Off;
import dev.depthgauge.cases.model.file.text.Ply;
import dev.depthgauge.cases.model.file.text.Stl;
import dev.depthgauge.text.Glob;
import dev.depthgauge.text.InputException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The way in: chooses a reader by the file's extension. */
public final class ModelFile {

  private static final List<String> EXTENSIONS =
      List.of(
          "gltf", "glb", "vrm", "fbx", "obj", "stl", "ply", "off", "dae", "3ds", "3mf", "ifc",
          "dxf");

  /** The first three bytes of a gzip file, as a little-endian number. */
  private static final int GZIP = 0x088b1f;

  private ModelFile() {}

  /** Refuses what can be refused without reading the file. */
  public static void requireReadable(Path file) {
    if (InputFiles.size(file) == 0) {
      throw new InputException(file + ": the file is empty");
    } else if (!EXTENSIONS.contains(extension(file))) {
      throw new InputException(
          file
              + ": unsupported kind of model; the name must end in ."
              + String.join(", .", EXTENSIONS));
    }
  }

  /** Reads all of a model. */
  public static Model read(Path file) {
    return read(file, List.of());
  }

  /**
   * Reads a model but for the parts and nodes whose names match. Assimp may take the process down,
   * so call this in a worker.
   */
  public static Model read(Path file, List<Glob> excluded) {
    requireReadable(file);
    ByteBuffer bytes = InputFiles.map(file);
    ModelBuilder builder = new ModelBuilder(excluded);
    try {
      if (bytes.limit() < 1024 && TextLines.head(bytes).startsWith("version https://git-lfs")) {
        throw new InputException("it is a Git LFS pointer, not the model; run `git lfs pull`");
      } else if (bytes.limit() > 3 && (bytes.getInt(0) & 0xffffff) == GZIP) {
        throw new InputException("it is compressed with gzip; unpack it first");
      }
      switch (extension(file)) {
        case "obj" -> Obj.read(file, bytes, builder);
        case "stl" -> Stl.read(bytes, InputFiles.stem(file), builder);
        case "ply" -> Ply.read(bytes, InputFiles.stem(file), builder);
        case "off" -> Off.read(bytes, InputFiles.stem(file), builder);
        case "fbx" -> Fbx.read(bytes, builder);
        case "dae" -> Collada.read(bytes, builder);
        case "3ds" -> ThreeDs.read(bytes, builder);
        case "3mf" -> ThreeMf.read(file, bytes, builder);
        case "ifc" -> Ifc.read(bytes, builder);
        case "dxf" -> Dxf.read(bytes, builder);
        default -> GltfScene.read(GltfDocument.of(file, bytes), builder);
      }
      return builder.build();
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage());
    } catch (LinkageError e) {
      throw new InputException(
          file
              + ": the native library that decodes it cannot be loaded on this system: "
              + e.getMessage());
    }
  }

  /**
   * The model's file, and the others that reading it opens: buffers, which may lie outside its
   * folder, and material files. It needs no native code, and leaves it to the reading to object.
   */
  public static List<Path> files(Path model) {
    try {
      Stream<Path> others =
          switch (extension(model)) {
            case "gltf", "glb", "vrm" ->
                GltfDocument.of(model, InputFiles.map(model)).bufferFiles();
            case "obj" -> ObjMaterials.filesOf(model, InputFiles.map(model)).stream();
            default -> Stream.empty();
          };
      return Stream.concat(Stream.of(model), others.filter(Files::isRegularFile))
          .distinct()
          .toList();
    } catch (InputException e) {
      return List.of(model);
    }
  }

  private static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
