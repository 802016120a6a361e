/** Reads FBX, text and binary. Internal. */
@NullMarked
package dev.depthgauge.cases.model.file.fbx;

import org.jspecify.annotations.NullMarked;
