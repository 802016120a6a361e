/** Discard, the stencil test, the depth test and the write masks, on intervals. Internal. */
@NullMarked
package dev.depthgauge.reference.fragment;

import org.jspecify.annotations.NullMarked;
