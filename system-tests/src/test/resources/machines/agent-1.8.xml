<?xml version="1.0" encoding="UTF-8"?>
<MTConnectAssets xmlns:m="urn:mtconnect.org:MTConnectAssets:1.8" xmlns="urn:mtconnect.org:MTConnectAssets:1.8" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:mtconnect.org:MTConnectAssets:1.8 /schemas/MTConnectAssets_1.8.xsd">
  <Header creationTime="2030-03-04T06:30:00Z" sender="cell-4" instanceId="1898835000" version="1.8.0.2" deviceModelChangeTime="2030-03-01T05:00:12.250431Z" assetBufferSize="256" assetCount="4"/>
  <Assets>
    <File applicationCategory="PART" applicationType="PRODUCTION_PROGRAM" assetId="O2040" deviceUuid="mill-4" mediaType="text/plain" name="O2040.nc" size="5120" state="PRODUCTION" timestamp="2030-03-04T06:00:00Z" versionId="3">
      <FileLocation href="file:///programs/O2040.nc"/>
      <Destinations>
        <Destination>mill-4</Destination>
      </Destinations>
      <CreationTime>2030-02-27T13:00:00Z</CreationTime>
    </File>
    <CuttingToolArchetype assetId="EM10" deviceUuid="mill-4" timestamp="2030-03-04T06:00:00Z" toolId="EM10">
      <CuttingToolDefinition format="TEXT">Four flutes, 38 degree helix</CuttingToolDefinition>
      <Description>End mill</Description>
    </CuttingToolArchetype>
    <CuttingTool assetId="EM10.2" deviceUuid="mill-4" manufacturers="MakerA,MakerB" serialNumber="2" timestamp="2030-03-04T06:21:09.300125Z" toolId="EM10">
      <CuttingToolLifeCycle>
        <CutterStatus>
          <Status>USED</Status>
          <Status>AVAILABLE</Status>
        </CutterStatus>
        <ToolLife countDirection="UP" initial="0" limit="90" type="MINUTES" warning="75">81.5</ToolLife>
        <ProgramToolNumber>10</ProgramToolNumber>
        <Location negativeOverlap="0" positiveOverlap="0" type="POT">5</Location>
        <Measurements>
          <CuttingDiameterMax code="DC" maximum="10" minimum="9.95" nominal="10">9.981</CuttingDiameterMax>
          <FunctionalLength code="LF" nominal="110">110.25</FunctionalLength>
        </Measurements>
        <CuttingItems count="4">
          <CuttingItem grade="P30" indices="1-4">
            <Locus>FLUTE: 1-4</Locus>
            <Measurements>
              <CornerRadius code="RE" nominal="0.5">0.5</CornerRadius>
            </Measurements>
          </CuttingItem>
        </CuttingItems>
      </CuttingToolLifeCycle>
      <Description>Finisher for 1 &lt; Ra &amp; dry cuts</Description>
    </CuttingTool>
    <CuttingTool assetId="EM10.1" deviceUuid="mill-4" removed="true" serialNumber="1" timestamp="2030-03-04T06:20:00Z" toolId="EM10">
      <CuttingToolLifeCycle>
        <CutterStatus>
          <Status>EXPIRED</Status>
        </CutterStatus>
        <Location negativeOverlap="0" positiveOverlap="0" type="POT">5</Location>
      </CuttingToolLifeCycle>
    </CuttingTool>
  </Assets>
</MTConnectAssets>
