/** Predictive checks: a fitted model listener sits the real listener's experiment again and again. Internal. */
@NullMarked
package org.earshot.study.check;

import org.jspecify.annotations.NullMarked;
