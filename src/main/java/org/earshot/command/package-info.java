/** Internal. The catalogue: one class per kind of run, with its options, its algorithm and its tables. */
@NullMarked
package org.earshot.command;

import org.jspecify.annotations.NullMarked;
