/** Figures and the HTML report. Internal. */
@NullMarked
package org.earshot.report;

import org.jspecify.annotations.NullMarked;
