/** Internal. Figures and the HTML report. */
@NullMarked
package org.earshot.report;

import org.jspecify.annotations.NullMarked;
