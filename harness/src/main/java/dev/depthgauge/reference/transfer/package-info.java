/**
 * The steps that move depth without drawing it: uploads, copies, sampling and resolves. Internal.
 */
@NullMarked
package dev.depthgauge.reference.transfer;

import org.jspecify.annotations.NullMarked;
