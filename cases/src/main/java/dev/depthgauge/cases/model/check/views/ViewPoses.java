package dev.depthgauge.cases.model.check.views;

import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.Optics;
import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.cases.model.Viewpoint;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses where a model is seen from: the file's cameras, the user's eye, or an orbit. */
public final class ViewPoses {
  /** The share of the orbit's frame that is left around the model. */
  private static final double BORDER = 1.05;

  /**
   * Degrees around and up: from the eight corners and the six faces of a cube, each a little askew.
   * Seen square on, a face has one depth, and so fights wholly or not at all.
   */
  private static final int[][] ORBIT = {
    {38, 31},
    {128, 31},
    {218, 31},
    {308, 31},
    {52, -33},
    {142, -33},
    {232, -33},
    {322, -33},
    {7, 5},
    {97, 5},
    {187, 5},
    {277, 5},
    {17, 82},
    {17, -82}
  };

  private final Model model;
  private final ModelSettings settings;
  private final Framing framing;
  private final Size size;
  private final UpAxis up;
  private final Set<String> notes;

  /** What the user should know of the choice is added to the notes. */
  public ViewPoses(Model model, ModelSettings settings, Size size, Set<String> notes) {
    this.model = model;
    this.settings = settings;
    this.size = size;
    this.notes = notes;
    framing = settings.framing();
    up = Objects.requireNonNullElse(framing.up(), model.up());
  }

  /** From the user's eye, or else through the cameras. Empty if it is to be the orbit. */
  public List<ViewPose> chosen() {
    List<Integer> cameras = framing.orbit() ? List.of() : cameras(framing.camera());
    Vec3 eye = framing.eye();
    if (eye == null) {
      return cameras.stream()
          .map(
              i ->
                  viewPose(
                      "camera " + label(i),
                      model.cameras().get(i).pose(),
                      model.bounds().centre(),
                      model.cameras().get(i).optics()))
          .toList();
    }
    Vec3 target = Objects.requireNonNullElse(framing.target(), model.bounds().centre());
    Optics source =
        cameras.stream()
            .map(i -> model.cameras().get(i).optics())
            .filter(optics -> optics.perspective() || framing.camera() != null)
            .findFirst()
            .orElse(null);
    return List.of(viewPose("eye " + Framing.spell(eye), lookAt(eye, target), target, source));
  }

  public List<ViewPose> orbit() {
    double zoom = Lens.zoomOf(Objects.requireNonNullElse(settings.fov(), Lens.DEFAULT_FOV_DEGREES));
    double distance =
        BORDER
            * model.bounds().extent().length()
            / 2
            * Math.hypot(1, zoom / Math.min(1, size.aspect()));
    Vec3 centre = model.bounds().centre();
    List<ViewPose> poses = new ArrayList<>();
    for (int[] angles : ORBIT) {
      double around = Math.toRadians(angles[0]);
      double above = Math.toRadians(angles[1]);
      Vec3 out =
          new Vec3(
              StrictMath.sin(around) * StrictMath.cos(above),
              StrictMath.sin(above),
              StrictMath.cos(around) * StrictMath.cos(above));
      Vec3 eye = centre.plus(up.fromYUp(out).times(distance));
      poses.add(
          viewPose(
              "orbit at " + angles[0] + " degrees around and " + angles[1] + " up",
              lookAt(eye, centre),
              centre,
              null));
    }
    return poses;
  }

  private Pose lookAt(Vec3 eye, Vec3 target) {
    if (framing.up() == null && model.statedUp() != up) {
      String axis = Names.of(model.statedUp());
      notes.add("the file has " + axis + " up, and is pictured upright with --up " + axis);
    }
    return up.lookAt(eye, target);
  }

  /** The sound cameras that answer to a name or number, or all sound ones. */
  private List<Integer> cameras(@Nullable String wanted) {
    List<Integer> found = wanted == null ? numbers().toList() : named(wanted);
    List<String> faults =
        found.stream()
            .flatMap(
                i ->
                    model
                        .cameras()
                        .get(i)
                        .fault()
                        .map(fault -> "camera " + label(i) + " is left out, as " + fault)
                        .stream())
            .toList();
    if (wanted != null && faults.size() == found.size()) {
      throw new InputException(faults.get(0));
    }
    notes.addAll(faults);
    return found.stream().filter(i -> model.cameras().get(i).fault().isEmpty()).toList();
  }

  private List<Integer> named(String wanted) {
    List<Viewpoint> cameras = model.cameras();
    List<Integer> named =
        numbers()
            .filter(
                i -> wanted.equals(cameras.get(i).name()) || wanted.equals(cameras.get(i).alias()))
            .toList();
    List<Integer> found =
        named.isEmpty()
            ? numbers().filter(i -> wanted.equals(String.valueOf(i + 1))).toList()
            : named;
    if (found.isEmpty()) {
      throw new InputException(
          "it has no camera '"
              + Plain.line(wanted)
              + "'; "
              + (cameras.isEmpty()
                  ? "it has none at all"
                  : "its cameras: "
                      + numbers().map(this::label).collect(Collectors.joining(", "))));
    }
    return found;
  }

  private Stream<Integer> numbers() {
    return IntStream.range(0, model.cameras().size()).boxed();
  }

  private String label(int camera) {
    String name = model.cameras().get(camera).name();
    return (camera + 1) + (name.isBlank() ? "" : " '" + Plain.line(name) + "'");
  }

  private ViewPose viewPose(String name, Pose pose, Vec3 target, @Nullable Optics source) {
    double zoom =
        source == null ? Lens.zoomOf(Lens.DEFAULT_FOV_DEGREES) : source.zoom(size.aspect());
    Projection asked = settings.projection();
    if (source != null && !source.perspective()) {
      if (asked != Projection.STANDARD && asked.perspective()) {
        notes.add("an orthographic camera of the file stays orthographic");
      }
      return new ViewPose(
          name, pose, asked.perspective() ? Projection.ORTHOGRAPHIC : asked, zoom, source);
    }
    zoom = settings.fov() == null ? zoom : Lens.zoomOf(settings.fov());
    // An orthographic view frames what the perspective would at the target.
    return new ViewPose(
        name,
        pose,
        asked,
        asked.perspective() ? zoom : zoom / target.minus(pose.eye()).length(),
        source);
  }
}
