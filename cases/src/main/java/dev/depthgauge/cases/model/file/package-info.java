/**
 * Reads a model file into triangles in world space, in double, or says why it cannot. The only
 * package that uses meshoptimizer and Assimp, which are handed bytes in memory and never a path.
 * Internal.
 */
@NullMarked
package dev.depthgauge.cases.model.file;

import org.jspecify.annotations.NullMarked;
