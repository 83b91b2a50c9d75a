/** Internal. Files in and out: SOFA, tables of trials and of directions, CSV, JSON and netCDF. */
@NullMarked
package org.earshot.formats;

import org.jspecify.annotations.NullMarked;
