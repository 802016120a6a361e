/**
 * The built-in cases. Each file of {@code *Families} states rules and how to check them; {@link
 * dev.depthgauge.cases.catalogue.Catalogue} lists them all. Internal.
 */
@NullMarked
package dev.depthgauge.cases.catalogue;

import org.jspecify.annotations.NullMarked;
