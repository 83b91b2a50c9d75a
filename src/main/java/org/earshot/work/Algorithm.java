package org.earshot.work;

/**
 * The work of one fitter: a record that holds everything that its result depends on. The result is kept under {@link
 * Records#key}, so it is made once; after a crash the plan starts again and gives the same digits. It needs a
 * {@link StoredAs} label.
 */
public interface Algorithm<R> {
    Plan<R> plan();

    Class<R> resultType();

    /** Whose work this is, as progress shows it and as a user names it to pause or cancel. */
    String participant();

    /** What tells it apart from the participant's other algorithms, such as the interpolation. */
    String variant();
}
