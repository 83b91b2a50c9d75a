/** Reads and writes HRTFs as SOFA files. Internal. */
@NullMarked
package org.earshot.formats.sofa;

import org.jspecify.annotations.NullMarked;
