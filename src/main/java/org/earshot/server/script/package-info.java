/** The private engine of one script, such as a Python session: it reads the user's files and stores nothing. Internal. */
@NullMarked
package org.earshot.server.script;

import org.jspecify.annotations.NullMarked;
