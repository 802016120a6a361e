/** Numbers, names and files as users type and read them, the same in every locale. Internal. */
@NullMarked
package dev.depthgauge.text;

import org.jspecify.annotations.NullMarked;
