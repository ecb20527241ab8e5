package io.github.mtassets.benchmarks;

import io.github.mtassets.xml.AssetXml;
import jakarta.xml.bind.JAXBException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;

/** The first asset in a fresh JVM. The text is a constant, so that nothing of ours is loaded beforehand. */
@BenchmarkMode(Mode.SingleShotTime)
public class Startup {
    private static final byte[] XML = """
            <MTConnectAssets xmlns="urn:mtconnect.org:MTConnectAssets:2.0">
            <Header creationTime="2025-01-01T00:00:00Z" sender="cell-1" instanceId="1" version="2.0" assetBufferSize="8" assetCount="1"
             deviceModelChangeTime="2025-01-01T00:00:00Z"/>
            <Assets><CuttingTool assetId="T1.1" toolId="T1" serialNumber="1" deviceUuid="mill-1" timestamp="2025-01-01T00:00:00Z">
            <CuttingToolLifeCycle><CutterStatus><Status>USED</Status></CutterStatus>
            <ToolLife type="MINUTES" countDirection="UP" limit="300">12</ToolLife><Location type="POT">1</Location>
            <Measurements><FunctionalLength code="LF" nominal="120">120.02</FunctionalLength></Measurements>
            <CuttingItems count="4"><CuttingItem indices="1-4"><Measurements><CornerRadius>0.8</CornerRadius></Measurements></CuttingItem></CuttingItems>
            </CuttingToolLifeCycle></CuttingTool></Assets></MTConnectAssets>""".getBytes(StandardCharsets.UTF_8);

    @Benchmark
    public Object ours() throws IOException {
        return AssetXml.reader().read(new ByteArrayInputStream(XML));
    }

    @Benchmark
    public Object baseline() throws JAXBException {
        return new Baseline().read(XML);
    }
}
