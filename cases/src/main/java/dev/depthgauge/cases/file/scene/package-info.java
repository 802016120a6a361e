/**
 * Scenes in case files, as {@code docs/scene-files.md} describes them. Each class that is named for
 * a table both reads and writes it, so that the two stay in step. Internal.
 */
@NullMarked
package dev.depthgauge.cases.file.scene;

import org.jspecify.annotations.NullMarked;
