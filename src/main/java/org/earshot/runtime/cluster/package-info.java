/** Nodes in other processes: how they join and leave, and what crosses the network. Internal. */
@NullMarked
package org.earshot.runtime.cluster;

import org.jspecify.annotations.NullMarked;
