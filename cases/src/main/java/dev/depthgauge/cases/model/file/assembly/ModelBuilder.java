package dev.depthgauge.cases.model.file.assembly;

import dev.depthgauge.cases.model.Alpha;
import dev.depthgauge.cases.model.Box;
import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.Part;
import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.cases.model.Viewpoint;
import dev.depthgauge.cases.model.file.input.ModelLimits;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.text.Glob;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.joml.Vector4d;

/** Collects what a reader finds, and places it all in the world. */
public final class ModelBuilder {
  public static final String POINTS_AND_LINES = "points and lines are not drawn";
  public static final String ANIMATIONS = "animations are not played";

  /** Products of two coordinates must stay within float32. */
  private static final double FARTHEST = 1e15;

  private static final Pattern FURTHER_DETAIL = Pattern.compile("(?i)(^|[_. ])LOD_?0*[1-9]");

  private final List<String> names = new ArrayList<>();
  private final List<String> places = new ArrayList<>();
  private final List<Instance> instances = new ArrayList<>();
  private final List<Viewpoint> cameras = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Presence> presences = new ArrayList<>();
  private final Omissions omissions;
  private UpAxis up = UpAxis.Y;
  private UpAxis statedUp = UpAxis.Y;
  private long triangles;

  private record Instance(int part, Geometry geometry, Matrix4dc world, Material material) {}

  public ModelBuilder(List<Glob> excluded) {
    omissions = new Omissions(excluded);
  }

  /** The presence of a node and of all below it, which the user may exclude by its name. */
  public Presence presence(String name, Presence inFile) {
    return inFile.unless(!name.isBlank() && omissions.excludes(name), Presence.EXCLUDED);
  }

  /** Starts a part. Its place in the file is added to its name if others have that name too. */
  public int part(String name, String place, Presence inFile) {
    int part = names.size();
    names.add(name);
    places.add(place);
    Presence presence = presence(label(part), inFile);

    presences.add(presence.unless(omissions.excludes(name, place), Presence.EXCLUDED));
    if (!drawn(part)) {
      omissions.add(presences.get(part), part, label(part));
    }
    return part;
  }

  public boolean drawn(int part) {
    return presences.get(part) == Presence.DRAWN;
  }

  private String label(int part) {
    return names.get(part).isBlank() ? places.get(part) : names.get(part);
  }

  /** Adds a whole part, in a format that has neither nodes nor materials. */
  public void add(String name, String place, Geometry geometry) {
    add(part(name, place, Presence.DRAWN), geometry, NodeTransforms.IDENTITY, Material.PLAIN);
  }

  public void add(int part, Geometry geometry, Matrix4dc world, Material material) {
    if (!drawn(part) || geometry.triangles() == 0) {
      return;
    } else if (material.alpha() == Alpha.INVISIBLE) {
      omissions.add(Presence.TRANSPARENT, part, label(part));
    } else if (NodeTransforms.collapses(world)) {
      omissions.add(Presence.HIDDEN, part, label(part));
    } else {
      triangles += geometry.triangles();
      ModelLimits.requireWithinLimit(triangles);
      instances.add(new Instance(part, geometry, world, material));
    }
  }

  public void up(UpAxis axis) {
    up = axis;
    statedUp = axis;
  }

  /** Takes the file's word for which axis is up, but leaves it to the user to look that way. */
  public void statedUp(UpAxis axis) {
    statedUp = axis;
  }

  public void add(Viewpoint camera) {
    cameras.add(camera);
  }

  public void note(String note) {
    notes.add(note);
  }

  public Model build() {
    List<String> allNotes = notes();
    if (triangles == 0) {
      throw new InputException(
          "it holds no triangles to draw; "
              + (allNotes.isEmpty()
                  ? "points and lines cannot be checked"
                  : String.join("; ", allNotes)));
    }
    double[] coordinates = new double[9 * (int) triangles];
    int[] owners = new int[(int) triangles];
    List<PartBounds> partBounds = Stream.generate(PartBounds::new).limit(names.size()).toList();
    instances.sort(Comparator.comparing(instance -> instance.material.twoSided()));
    int[] used = instances.stream().mapToInt(Instance::part).sorted().distinct().toArray();
    NavigableMap<Integer, Alpha> alphas = new TreeMap<>();
    int next = 0;
    int firstTwoSided = 0;
    for (Instance instance : instances) {
      place(instance, coordinates, 9 * next, partBounds.get(instance.part));
      Arrays.fill(
          owners,
          next,
          next + instance.geometry.triangles(),
          Arrays.binarySearch(used, instance.part));
      if (next == 0 || alphas.lastEntry().getValue() != instance.material.alpha()) {
        alphas.put(next, instance.material.alpha());
      }
      next += instance.geometry.triangles();
      firstTwoSided = instance.material.twoSided() ? firstTwoSided : next;
    }
    Box bounds =
        Arrays.stream(used)
            .mapToObj(partBounds::get)
            .map(PartBounds::bounds)
            .reduce(Box::union)
            .orElseThrow();
    if (bounds.extent().length() == 0) {
      throw new InputException("all its triangles lie in one point");
    }
    Map<String, Long> uses =
        names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    List<Part> parts = new ArrayList<>();
    for (int i : used) {
      boolean shared = !names.get(i).isBlank() && uses.getOrDefault(names.get(i), 0L) > 1;
      parts.add(partBounds.get(i).part(shared ? label(i) + " (" + places.get(i) + ")" : label(i)));
    }
    return new Model(
        Mesh.wrap(coordinates),
        owners,
        firstTwoSided,
        alphas,
        parts,
        bounds,
        up,
        statedUp,
        cameras,
        allNotes);
  }

  private List<String> notes() {
    List<String> all = new ArrayList<>(omissions.notes());
    if (instances.stream().anyMatch(instance -> instance.material.alpha() == Alpha.BLENDED)) {
      all.add("blended materials are drawn as if opaque");
    }
    if (instances.stream().anyMatch(instance -> instance.material.alpha() == Alpha.CUT_OUT)) {
      all.add(
          "textures and colours are not read, so masked materials are drawn without their holes");
    }
    if (instances.stream()
        .anyMatch(instance -> FURTHER_DETAIL.matcher(label(instance.part)).find())) {
      all.add(
          "parts that only their names mark as levels of detail are all drawn, so exclude those such as '*LOD1*'");
    }
    all.addAll(notes);
    return all;
  }

  private void place(Instance instance, double[] out, int start, PartBounds bounds) {
    Matrix4dc world = instance.world;
    boolean mirrored = NodeTransforms.mirrors(world);
    double[] positions = instance.geometry.positions();
    int[] corners = instance.geometry.corners();
    for (int axis = 0; axis < 3; axis++) {
      Vector4d row = world.getRow(axis, new Vector4d());
      double largest = 0;
      for (int i = 0; i < corners.length; i++) {
        int from = 3 * corners[mirrored ? i - i % 3 + (3 - i % 3) % 3 : i];
        double x = positions[from] * row.x;
        double y = positions[from + 1] * row.y;
        double z = positions[from + 2] * row.z;
        double value = x + y + z + row.w;
        if (!(Math.abs(value) <= FARTHEST)) {
          throw unplaceable(instance, from);
        }
        out[start + 3 * i + axis] = value;
        double terms = Math.abs(x) + Math.abs(y) + Math.abs(z);
        largest = terms > largest ? terms : largest;
      }
      bounds.rounded(axis, instance.geometry.float32() ? largest * 0x1p-24 : 0);
    }
    for (int i = 0; i < corners.length; i += 3) {
      bounds.add(out, start + 3 * i);
    }
  }

  private InputException unplaceable(Instance instance, int from) {
    double[] local = Arrays.copyOfRange(instance.geometry.positions(), from, from + 3);
    return new InputException(
        "'"
            + Plain.line(label(instance.part))
            + "' has a vertex at ("
            + Arrays.stream(local).mapToObj(Numbers::brief).collect(Collectors.joining(", "))
            + (Arrays.stream(local).allMatch(Double::isFinite)
                ? ") that lands beyond the limit of " + Numbers.exact(FARTHEST) + " from the origin"
                : "), which is not finite"));
  }
}
