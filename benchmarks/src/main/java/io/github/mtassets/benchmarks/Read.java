package io.github.mtassets.benchmarks;

import io.github.mtassets.xml.AssetXml;
import jakarta.xml.bind.JAXBException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Bytes to objects. */
@State(Scope.Benchmark)
public class Read {
    private final XMLInputFactory parsers = XMLInputFactory.newFactory();
    private final Baseline baseline = new Baseline();

    @Param({"1", "1024", "10240", "real"})
    public String tools = "1";

    private byte[] xml = {};

    @Setup
    public void load() throws IOException {
        xml = Tools.xml(tools);
    }

    @Benchmark
    public Object ours() throws IOException {
        return AssetXml.reader().read(new ByteArrayInputStream(xml));
    }

    @Benchmark
    public Object baseline() throws JAXBException {
        return baseline.read(xml);
    }

    /** The floor: Woodstox goes through the tokens and nothing is made of them. */
    @Benchmark
    public int scan() throws XMLStreamException {
        XMLStreamReader parser = parsers.createXMLStreamReader(new ByteArrayInputStream(xml));
        int sum = 0;
        while (parser.hasNext()) {
            sum += parser.next();
        }
        parser.close();
        return sum;
    }
}
