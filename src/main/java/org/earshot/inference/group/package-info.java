/** The hierarchical model of a group of listeners, and its Markov chains. Internal. */
@NullMarked
package org.earshot.inference.group;

import org.jspecify.annotations.NullMarked;
