/** What a kind of run is, and what it gives. Each family of commands has a folder here. Internal. */
@NullMarked
package org.earshot.command;

import org.jspecify.annotations.NullMarked;
