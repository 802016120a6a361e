/** Answers whether a user's own camera fights, and which change cures it. Internal. */
@NullMarked
package dev.depthgauge.cases.advice;

import org.jspecify.annotations.NullMarked;
