package org.earshot.work;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The label that stands for an {@link Algorithm} in {@link Records#key}, so that the class may move or be renamed. It
 * never changes once released. Any unique word will do; those of Earshot 0.1.0 merely look like class names.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface StoredAs {
    String value();
}
