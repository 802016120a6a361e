/** What a case is, and the bench that it runs on. Listing cases needs no device. Internal. */
@NullMarked
package dev.depthgauge.cases;

import org.jspecify.annotations.NullMarked;
