package io.github.mtassets.benchmarks;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;

/** Stock xjc bindings of the official 2.0 schema, on the JAXB runtime's defaults with a cached context. */
final class Baseline {
    private final JAXBContext context;

    Baseline() {
        try {
            // Found by name, because the classes are generated only when the caller names a schema folder.
            context = JAXBContext.newInstance("baseline");
        } catch (JAXBException e) {
            throw new IllegalStateException("The baseline is not generated; use benchmarks/run", e);
        }
    }

    Object read(byte[] xml) throws JAXBException {
        return context.createUnmarshaller().unmarshal(new ByteArrayInputStream(xml));
    }

    void write(Object document, OutputStream output) throws JAXBException {
        context.createMarshaller().marshal(document, output);
    }
}
