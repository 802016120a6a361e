/**
 * All that goes through Assimp: COLLADA, 3DS, 3MF, IFC and DXF, and cutting polygons into
 * triangles. Internal.
 */
@NullMarked
package dev.depthgauge.cases.model.file.assimp;

import org.jspecify.annotations.NullMarked;
