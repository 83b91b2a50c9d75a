/** From a text file or a workbook to a header and rows of text. Internal. */
@NullMarked
package org.earshot.formats.text;

import org.jspecify.annotations.NullMarked;
