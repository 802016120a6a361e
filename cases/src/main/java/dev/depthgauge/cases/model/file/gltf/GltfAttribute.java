package dev.depthgauge.cases.model.file.gltf;

/** The numbers that a glTF holds for each vertex, index or instance. */
@FunctionalInterface
interface GltfAttribute {
  double get(int element, int component);
}
