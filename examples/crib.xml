<?xml version="1.0" encoding="UTF-8"?>
<!-- A tool that has been set up for the machine of tool-list.xml, and waits in the crib. -->
<MTConnectAssets xmlns="urn:mtconnect.org:MTConnectAssets:2.5">
  <Header creationTime="2026-03-02T08:00:00Z" sender="crib.example.com" instanceId="1772424000" version="2.5.0.0"
          deviceModelChangeTime="2026-03-02T04:00:00Z" assetBufferSize="1024" assetCount="1"/>
  <Assets>
    <CuttingTool assetId="T3.0207" toolId="end-mill-6" serialNumber="0207" deviceUuid="mill-1" timestamp="2026-03-02T07:15:00Z">
      <Description>Carbide end mill 6, 3 flutes</Description>
      <CuttingToolLifeCycle>
        <CutterStatus>
          <Status>NEW</Status>
          <Status>MEASURED</Status>
          <Status>AVAILABLE</Status>
        </CutterStatus>
        <ToolLife type="MINUTES" countDirection="UP" initial="0" warning="130" limit="150">0</ToolLife>
        <ProgramToolNumber>3</ProgramToolNumber>
        <Location type="CRIB">120</Location>
        <Measurements>
          <CuttingDiameterMax code="DC" nominal="6">5.994</CuttingDiameterMax>
          <FunctionalLength code="LF" nominal="95">95.12</FunctionalLength>
        </Measurements>
      </CuttingToolLifeCycle>
    </CuttingTool>
  </Assets>
</MTConnectAssets>
