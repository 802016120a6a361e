package dev.depthgauge.cases.model;

import dev.depthgauge.scene.draw.Mesh;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;

/**
 * A model as its file places it. Counter-clockwise is the front, in mirrored instances too.
 *
 * @param owners for each triangle, its index in {@code parts}
 * @param firstTwoSided triangles from this one on have a material that shows both sides
 * @param alphas each triangle at which the material's alpha changes, and what it changes to
 * @param up the axis that is up unless the user says otherwise
 * @param statedUp the axis that the file calls up, which differs only in an FBX
 * @param notes what the file holds that is not drawn, or not as a viewer would
 */
public record Model(
    Mesh mesh,
    int[] owners,
    int firstTwoSided,
    NavigableMap<Integer, Alpha> alphas,
    List<Part> parts,
    Box bounds,
    UpAxis up,
    UpAxis statedUp,
    List<Viewpoint> cameras,
    List<String> notes) {
  public Part partOf(int triangle) {
    return parts.get(owners[triangle]);
  }

  public Alpha alphaOf(int triangle) {
    return Objects.requireNonNull(alphas.floorEntry(triangle)).getValue();
  }
}
