<?xml version="1.0" encoding="ISO-8859-1"?>
<?xml-stylesheet type="text/xsl" href="/styles/Assets.xsl"?>
<MTConnectAssets xmlns:m="urn:mtconnect.org:MTConnectAssets:1.2" xmlns="urn:mtconnect.org:MTConnectAssets:1.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:mtconnect.org:MTConnectAssets:1.2 /schemas/MTConnectAssets_1.2.xsd">
  <Header creationTime="2030-03-04T07:30:00" sender="werkstatt" instanceId="4" version="1.2.0.9" bufferSize="4096" assetBufferSize="64" assetCount="30"/>
  <Assets>
    <CuttingTool serialNumber="3 " toolId="SB-6.8-11" timestamp="2030-03-04T07:02:19" assetId="SB-6.8-11.3" manufacturers="MakerA,MakerB">
      <Description>
        Stufenbohrer für M8, Ø 6,8 und 11
      </Description>
      <CuttingToolDefinition format="TEXT">Zeichnung 40-117</CuttingToolDefinition>
      <CuttingToolLifeCycle>
        <CutterStatus><Status>USED</Status><Status>AVAILABLE</Status></CutterStatus>
        <ToolLife type="PART_COUNT" countDirection="DOWN" initial="400" warning="40" limit="0">130</ToolLife>
        <ProgramToolNumber>0031</ProgramToolNumber>
        <Location type="POT" negativeOverlap="0" positiveOverlap="0">14</Location>
        <CuttingItems count="2">
          <CuttingItem indices="1">>
            <Measurements>
              <CuttingDiameter code="DC1" nominal="6.8" minimum="6.804" maximum="6.816">6.81</CuttingDiameter>
              <FunctionalLength code="LF1" nominal="120">120.140</FunctionalLength>
              <DriveAngle code="DRVA">30</DriveAngle>
            </Measurements>
          </CuttingItem>
          <CuttingItem indices="2">
            <Measurements>
              <CuttingDiameter code="DC2" nominal="11" minimum="11" maximum="11.018">10.997</CuttingDiameter>
              <FunctionalLength code="LF2" nominal="99">99.2</FunctionalLength>
            </Measurements>
          </CuttingItem>
        </CuttingItems>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <CuttingTool serialNumber="1" cuttingToolId="DM-25" timestamp="2030-03-04T07:05:00+01:00" assetId="DM-25.1">
      <CuttingToolLifeCycle>
        <CutterStatus><Status>NEW</Status></CutterStatus>
        <Location type="STATION" negativeOverlap="0" positiveOverlap="0">5</Location>
        <Coolant>innen</Coolant>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <Part timestamp="2030-03-04T06:10:00Z" assetId="FLANSCH-88">
      <Probing><Bore diameter="#501"><Depth>#502</Depth></Bore></Probing>
    </Part>
  </Assets>
</MTConnectAssets>
