/** What a listener hears of an HRTF: ITD, ILD and spectra. Internal. */
@NullMarked
package org.earshot.cues;

import org.jspecify.annotations.NullMarked;
