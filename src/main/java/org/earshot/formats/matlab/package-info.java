/** Finds the tables among the variables of a MATLAB file. Internal. */
@NullMarked
package org.earshot.formats.matlab;

import org.jspecify.annotations.NullMarked;
