<?xml version="1.0" encoding="utf-8"?>
<MTConnectAssets xmlns:m="urn:mtconnect.org:MTConnectAssets:2.4" xmlns="urn:mtconnect.org:MTConnectAssets:2.4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:mtconnect.org:MTConnectStreams:2.4 /schemas/MTConnectStreams_2.4.xsd">
  <Header instanceId="1898835000" version="6.5.0.0" sender="cell-4" assetBufferSize="256" assetCount="2" deviceModelChangeTime="2030-03-01T05:00:12.2504310Z" creationTime="2030-03-04T06:30:00.0000000Z" />
  <Assets>
    <CuttingTool assetId="BB32.1" deviceUuid="lathe-2" timestamp="2030-03-04T06:14:51.9073316Z" serialNumber="1" toolId="BB32">
      <CuttingToolLifeCycle>
        <CutterStatus>
          <Status>USED</Status>
          <Status>AVAILABLE</Status>
        </CutterStatus>
        <ProgramToolNumber>808</ProgramToolNumber>
        <ReconditionCount maximumCount="2">1</ReconditionCount>
        <Location type="STATION" positiveOverlap="0" negativeOverlap="0" turret="upper">8</Location>
        <ToolLife type="MINUTES" countDirection="DOWN" warning="35" limit="45" initial="0">30</ToolLife>
        <Measurements>
          <FunctionalLength code="LF" units="MILLIMETER" nativeUnits="INCH" significantDigits="4">152.4</FunctionalLength>
          <Weight code="WT" units="KILOGRAM">1.9</Weight>
        </Measurements>
        <CuttingItems>
          <CuttingItem itemId="CCMT-09" indices="1">
            <Description>Insert for bores &gt; Ø40</Description>
            <Measurements>
              <ToolOrientation code="N/A" units="MILLIMETER">95</ToolOrientation>
            </Measurements>
          </CuttingItem>
        </CuttingItems>
      </CuttingToolLifeCycle>
      <CuttingToolArchetypeReference source="catalogue">BB32</CuttingToolArchetypeReference>
      <CuttingToolDefinition format="TEXT" />
    </CuttingTool>
    <ComponentConfigurationParameters assetId="chuck" deviceUuid="lathe-2" timestamp="2030-03-04T06:00:00.0000000Z">
      <ParameterSets>
        <ParameterSet name="thin-wall">
          <Parameters>
            <Parameter identifier="grip" name="Grip force" minimum="2000" maximum="6000" nominal="3500" units="NEWTON">3400</Parameter>
          </Parameters>
        </ParameterSet>
      </ParameterSets>
    </ComponentConfigurationParameters>
  </Assets>
</MTConnectAssets>