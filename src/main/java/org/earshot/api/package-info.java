/**
 * Earshot's public Java API. Start with {@link org.earshot.api.Earshot}.
 *
 * <p>Only this package keeps working from release to release. Every other package is internal, whatever its classes'
 * modifiers say.
 */
@NullMarked
package org.earshot.api;

import org.jspecify.annotations.NullMarked;
