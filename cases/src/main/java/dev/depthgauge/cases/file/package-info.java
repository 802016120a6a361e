/** Users' own cases, from TOML files. Internal. */
@NullMarked
package dev.depthgauge.cases.file;

import org.jspecify.annotations.NullMarked;
