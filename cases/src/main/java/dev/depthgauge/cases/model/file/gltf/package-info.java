/** Reads glTF, GLB and VRM. Internal. */
@NullMarked
package dev.depthgauge.cases.model.file.gltf;

import org.jspecify.annotations.NullMarked;
