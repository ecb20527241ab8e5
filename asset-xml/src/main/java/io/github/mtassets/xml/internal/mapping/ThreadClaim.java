package io.github.mtassets.xml.internal.mapping;

import jakarta.xml.bind.ValidationEvent;
import jakarta.xml.bind.ValidationEventLocator;
import jakarta.xml.bind.helpers.ValidationEventLocatorImpl;
import org.glassfish.jaxb.runtime.v2.runtime.Coordinator;

/**
 * Spares JAXB some work. Around every event it notes in a thread-local which unmarshaller is at work, and then
 * removes the entry, unless another was noted before. Noting this one for the length of an asset saves it from making
 * and removing a weak reference each time.
 */
final class ThreadClaim extends Coordinator {
    void claim() {
        pushCoordinator();
    }

    void release() {
        popCoordinator();
    }

    @Override
    protected ValidationEventLocator getLocation() {
        return new ValidationEventLocatorImpl();
    }

    @Override
    public boolean handleEvent(ValidationEvent event) {
        return false;
    }
}
