package io.github.mtassets.opcua.internal.types;

import org.eclipse.milo.opcua.stack.core.UaException;

/** The bytes behind a file object, which are made only when someone asks for them. */
@FunctionalInterface
public interface FileContent {
    /** Returns the bytes, which callers must not change, or throws the status that explains why there are none. */
    byte[] bytes() throws UaException;
}
