/**
 * Reads the formats that are plain lists of vertices and faces: OBJ, OFF, PLY and STL. Internal.
 */
@NullMarked
package dev.depthgauge.cases.model.file.text;

import org.jspecify.annotations.NullMarked;
