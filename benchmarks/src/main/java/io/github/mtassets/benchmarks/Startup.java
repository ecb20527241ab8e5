package io.github.mtassets.benchmarks;

import io.github.mtassets.xml.AssetXml;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The first asset in a fresh JVM. The text is a constant, so that nothing of ours is loaded beforehand. */
final class Startup {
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

    private static final int ROUNDS = 15;

    private Startup() {}

    static Figure measure() throws Exception {
        double[] ours = new double[ROUNDS];
        double[] baseline = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            ours[round] = inFreshJvm("ours");
            baseline[round] = inFreshJvm("baseline");
        }
        return Comparison.figure(ours, baseline);
    }

    private static long inFreshJvm(String side) throws Exception {
        Process jvm = Main.java(List.of(), Startup.class, side).start();
        String nanoseconds = new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Main.finish(jvm);
        return Long.parseLong(nanoseconds);
    }

    /** Prints the nanoseconds that one side takes. */
    public static void main(String[] side) throws Exception {
        long start = System.nanoTime();
        if (side[0].equals("ours")) {
            AssetXml.reader().read(new ByteArrayInputStream(XML));
        } else {
            new Baseline().read(XML);
        }
        System.out.print(System.nanoTime() - start);
    }
}
