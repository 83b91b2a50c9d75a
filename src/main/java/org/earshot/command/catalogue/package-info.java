/** The list of all kinds of run, from which flags, routes and forms are made. Internal. */
@NullMarked
package org.earshot.command.catalogue;

import org.jspecify.annotations.NullMarked;
