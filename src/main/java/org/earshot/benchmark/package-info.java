/** Times each stage of a fit, beside a direct transcription and the limits of the machine. Internal. */
@NullMarked
package org.earshot.benchmark;

import org.jspecify.annotations.NullMarked;
