/** What defines the model: its parameters, what gives the estimates, and how a listener points. Internal. */
@NullMarked
package org.earshot.model;

import org.jspecify.annotations.NullMarked;
