/** The commands that say what there is: {@code list} and {@code devices}. Internal. */
@NullMarked
package dev.depthgauge.cli.listing;

import org.jspecify.annotations.NullMarked;
