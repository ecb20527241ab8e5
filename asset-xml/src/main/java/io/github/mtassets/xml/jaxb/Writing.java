package io.github.mtassets.xml.jaxb;

import java.io.IOException;
import javax.xml.transform.Result;

/** A call of the writer, for a document or for an asset. */
interface Writing {
    void to(Result result) throws IOException;
}
