<?xml version="1.0" encoding="UTF-8"?>
<MTConnectAssets xmlns:m="urn:mtconnect.org:MTConnectAssets:2.0" xmlns="urn:mtconnect.org:MTConnectAssets:2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:mtconnect.org:MTConnectAssets:2.0 /schemas/MTConnectAssets_2.0.xsd">
  <Header creationTime="2030-03-04T06:30:00Z" sender="cell-4" instanceId="1898835000" version="2.1.0.6" deviceModelChangeTime="2030-03-01T05:00:12.250431Z" assetBufferSize="256" assetCount="5"/>
  <Assets>
    <CuttingTool assetId="HC5K0042.9" deviceUuid="horizontal" serialNumber="0"
      timestamp="2030-03-04T06:12:40.118209Z" toolId="0">
      <CuttingToolLifeCycle>
        <CutterStatus><Status>USED</Status></CutterStatus>
        <Location negativeOverlap="0" positiveOverlap="0" type="POT">9</Location>
        <CuttingItems count="1">
          <CuttingItem indices="1">
            <Description>REAMER</Description>
            <CutterStatus><Status>USED</Status><Status>BROKEN</Status><Status>ALLOCATED</Status></CutterStatus>
            <ItemLife countDirection="UP" initial="0" limit="0" type="MINUTES" warning="90">2.5
            </ItemLife>
            <ItemLife countDirection="UP" initial="0" limit="0" type="PART_COUNT" warning="90">4
            </ItemLife>
            <ProgramToolGroup>0</ProgramToolGroup>
            <Measurements>
              <CuttingDiameter nominal="16">16.008</CuttingDiameter>
              <FunctionalLength>188.2</FunctionalLength>
            </Measurements>
          </CuttingItem>
        </CuttingItems>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <CuttingTool assetId="HC5K0042.7" deviceUuid="horizontal" serialNumber="0"
      timestamp="2030-03-04T06:12:40.118207Z" toolId="0">
      <CuttingToolLifeCycle>
        <CutterStatus><Status>USED</Status></CutterStatus>
        <Location negativeOverlap="1" positiveOverlap="1" type="POT">7</Location>
        <CuttingItems count="1">
          <CuttingItem indices="1">
            <Description>FACE MILL</Description>
            <CutterStatus><Status>USED</Status><Status>AVAILABLE</Status><Status>ALLOCATED</Status></CutterStatus>
            <ItemLife countDirection="UP" initial="0" limit="0" type="MINUTES" warning="90">310.45
            </ItemLife>
            <ItemLife countDirection="UP" initial="0" limit="0" type="PART_COUNT" warning="90">88
            </ItemLife>
            <ProgramToolGroup>0</ProgramToolGroup>
            <Measurements>
              <CuttingDiameter nominal="100">99.94</CuttingDiameter>
              <FunctionalLength>95.25</FunctionalLength>
            </Measurements>
          </CuttingItem>
        </CuttingItems>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <CuttingTool assetId="HC5K0042.4" deviceUuid="horizontal" serialNumber="0"
      timestamp="2030-03-04T06:12:40.118204Z" toolId="0">
      <CuttingToolLifeCycle>
        <CutterStatus><Status>USED</Status></CutterStatus>
        <Location negativeOverlap="0" positiveOverlap="0" type="POT">4</Location>
        <CuttingItems count="1">
          <CuttingItem indices="1">
            <Description>TAP</Description>
            <CutterStatus><Status>USED</Status><Status>AVAILABLE</Status><Status>ALLOCATED</Status></CutterStatus>
            <ItemLife countDirection="UP" initial="0" limit="40" type="MINUTES" warning="90">37.5
            </ItemLife>
            <ItemLife countDirection="UP" initial="0" limit="50" type="PART_COUNT" warning="90">12
            </ItemLife>
            <ProgramToolGroup>12</ProgramToolGroup>
            <Measurements>
              <CuttingDiameter nominal="8">0</CuttingDiameter>
              <FunctionalLength>141.605</FunctionalLength>
            </Measurements>
          </CuttingItem>
        </CuttingItems>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <CuttingTool assetId="HC5K0042.2" deviceUuid="horizontal" serialNumber="0"
      timestamp="2030-03-04T06:12:40.118202Z" toolId="0">
      <CuttingToolLifeCycle>
        <CutterStatus><Status>USED</Status></CutterStatus>
        <Location negativeOverlap="0" positiveOverlap="0" type="POT">2</Location>
        <CuttingItems count="1">
          <CuttingItem indices="1">
            <Description>END MILL</Description>
            <CutterStatus><Status>USED</Status><Status>AVAILABLE</Status><Status>ALLOCATED</Status></CutterStatus>
            <ItemLife countDirection="UP" initial="0" limit="200" type="MINUTES" warning="90">95
            </ItemLife>
            <ItemLife countDirection="UP" initial="0" limit="0" type="PART_COUNT" warning="90">0
            </ItemLife>
            <ProgramToolGroup>0</ProgramToolGroup>
            <Measurements>
              <CuttingDiameter nominal="19.05">19.0246</CuttingDiameter>
              <FunctionalLength>133.35</FunctionalLength>
            </Measurements>
          </CuttingItem>
        </CuttingItems>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <CuttingTool assetId="HC5K0042.1" deviceUuid="horizontal" serialNumber="0"
      timestamp="2030-03-04T06:12:40.118201Z" toolId="0">
      <CuttingToolLifeCycle>
        <CutterStatus><Status>NEW</Status></CutterStatus>
        <Location negativeOverlap="0" positiveOverlap="0" type="POT">1</Location>
        <CuttingItems count="1">
          <CuttingItem indices="1">
            <Description>SPOT DRILL</Description>
            <CutterStatus><Status>NEW</Status><Status>AVAILABLE</Status><Status>ALLOCATED</Status></CutterStatus>
            <ItemLife countDirection="UP" initial="0" limit="0" type="MINUTES" warning="90">0
            </ItemLife>
            <ItemLife countDirection="UP" initial="0" limit="0" type="PART_COUNT" warning="90">0
            </ItemLife>
            <ProgramToolGroup>0</ProgramToolGroup>
            <Measurements>
              <CuttingDiameter nominal="12.7">0</CuttingDiameter>
              <FunctionalLength>0</FunctionalLength>
            </Measurements>
          </CuttingItem>
        </CuttingItems>
      </CuttingToolLifeCycle>
    </CuttingTool>
  </Assets>
</MTConnectAssets>
