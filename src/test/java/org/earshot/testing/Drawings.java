package org.earshot.testing;

import java.util.List;

/** Finds what a reader would call a fault in the figures on a page. */
public final class Drawings {
    /** Slanted labels are left out of the test for overlap, as their upright boxes overlap although they do not. */
    private static final String FAULTS = """
            const faults = [];
            for (const svg of document.querySelectorAll('figure svg')) {
              const name = svg.closest('figure').dataset.figure;
              const frame = svg.getBoundingClientRect();
              if ([...svg.querySelectorAll('*')].some(e => [...e.attributes].some(a => /NaN|Infinity/.test(a.value)))) {
                faults.push(name + ' has a coordinate that is no number');
              }
              const texts = [...svg.querySelectorAll('text')].filter(text => text.textContent).map(text => ({
                words: text.textContent,
                box: text.getBoundingClientRect(),
                slanted: /rotate\\((?!-90)/.test(text.getAttribute('transform')),
              }));
              texts.forEach(({words, box, slanted}, index) => {
                if (box.left < frame.left - 1 || box.right > frame.right + 1
                    || box.top < frame.top - 1 || box.bottom > frame.bottom + 1) {
                  faults.push(`${name} cuts off "${words}"`);
                }
                for (const other of texts.slice(0, index).filter(other => !slanted && !other.slanted)) {
                  if (Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left) > 1
                      && Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top) > 2) {
                    faults.push(`${name} has "${words}" on top of "${other.words}"`);
                  }
                }
              });
            }
            return faults;
            """;

    private Drawings() {}

    /** Labels that overlap or are cut off, and marks with no place. */
    public static List<String> faults(HeadlessBrowser browser) {
        return ((List<?>) browser.script(FAULTS)).stream().map(String::valueOf).toList();
    }
}
