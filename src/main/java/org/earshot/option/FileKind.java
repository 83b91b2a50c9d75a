package org.earshot.option;

/** What an option's files hold. */
public enum FileKind {
    /** A SOFA file. An option that takes many of them also takes folders and patterns. */
    HRTF,
    TRIALS,
    /** Any other table: a grid, a prior, targets, parameters. */
    TABLE,
    AUDIO
}
