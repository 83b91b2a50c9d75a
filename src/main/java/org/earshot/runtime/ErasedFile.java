package org.earshot.runtime;

/** News on an actor system's event stream: the server has erased this content, and so should its workers. */
public record ErasedFile(String hash) {}
