/** Runs as their callers see them: the engine, controls, events and settings. It knows no command by name. Internal. */
@NullMarked
package org.earshot.runtime;

import org.jspecify.annotations.NullMarked;
