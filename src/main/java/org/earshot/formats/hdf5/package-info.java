/** Reads HDF5, and writes netCDF-4. Internal. */
@NullMarked
package org.earshot.formats.hdf5;

import org.jspecify.annotations.NullMarked;
