package dev.depthgauge.scene;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Target;
import java.util.Optional;

/** Tells a scene that every API can be asked for from one that is a misuse of any, and says why. */
public final class SceneValidity {
  private SceneValidity() {}

  /** The first target, step or read that breaks what its record asks for, if there is one. */
  public static Optional<Misuse> firstMisuse(Scene scene) {
    for (int i = 0; i < scene.targets().size(); i++) {
      Objections objections = new Objections(scene, Misuse.Part.TARGET, i);
      checkTarget(scene, i, objections);
      if (objections.any()) {
        return objections.first();
      }
    }
    for (int i = 0; i < scene.steps().size(); i++) {
      Objections objections = new Objections(scene, Misuse.Part.STEP, i);
      StepValidity.check(scene, scene.steps().get(i), objections);
      if (objections.any()) {
        return objections.first();
      }
    }
    Objections objections = new Objections(scene, Misuse.Part.READ, 0);
    objections.requireExists(scene.read().slice(), "target", "");
    if (!objections.any()) {
      checkRead(scene, objections);
    }
    return objections.first();
  }

  private static void checkTarget(Scene scene, int index, Objections objections) {
    Target target = scene.targets().get(index);
    Target.Kind kind = target.kind();
    Size size = target.size();
    objections.require(
        Math.min(size.width(), size.height()) > 0, "size", "each side needs at least one pixel");
    if (kind == Target.Kind.WINDOW) {
      objections.require(
          target.equals(Target.window()),
          "kind",
          "a window is always "
              + Target.WINDOW_SIZE
              + " and d24s8, with bytes for colour and one sample, layer and level");
      objections.require(
          scene.targets().indexOf(target) == index, "kind", "a scene can have only one window");
    } else if (kind == Target.Kind.CUBE) {
      objections.require(target.layers() == 6, "layers", "a cube has 6 layers, one for each face");
      objections.require(size.width() == size.height(), "size", "a cube's faces must be square");
    } else if (kind != Target.Kind.ARRAY) {
      objections.require(
          target.layers() == 1, "layers", "only the kinds 'array' and 'cube' have layers");
    }
    int mostLevels = 32 - Integer.numberOfLeadingZeros(Math.max(size.width(), size.height()));
    if (target.levels() < 1 || target.levels() > mostLevels) {
      objections.add("levels", "a target of " + size + " has from 1 to " + mostLevels + " levels");
    }
    objections.require(
        target.levels() == 1 || kind != Target.Kind.RENDERBUFFER,
        "levels",
        "a renderbuffer has one level");
    if (target.samples() != 1) {
      objections.require(
          Integer.bitCount(target.samples()) == 1, "samples", "it must be a power of two");
      objections.require(
          target.levels() == 1 && (kind == Target.Kind.TEXTURE || kind == Target.Kind.RENDERBUFFER),
          "samples",
          "only a renderbuffer, or a texture of one level, can be multisampled");
      objections.require(
          target.samples() == scene.samples(),
          "samples",
          "all multisampled targets of a frame must have the same number of samples");
    }
  }

  private static void checkRead(Scene scene, Objections objections) {
    Target target = scene.target();
    Readback path = scene.readback();
    boolean plainTexture = target.kind() == Target.Kind.TEXTURE && target.levels() == 1;
    objections.requireIndex(scene.sample(), target.samples(), "sample", "sample");
    if (target.samples() > 1) {
      objections.require(
          plainTexture,
          "target",
          "a multisampled renderbuffer cannot be read; resolve it into another target, and read that");
      objections.require(
          path == Readback.TEXTURE, "path", "only the path 'texture' reads a multisampled target");
    }
    objections.require(
        plainTexture || (path != Readback.TEXTURE && path != Readback.IMAGE),
        "path",
        "this path reads only a target of the kind 'texture' that has one level");
    objections.require(
        path != Readback.PACKED || target.has(Aspect.STENCIL),
        "path",
        "this path needs a format with stencil");
  }
}
