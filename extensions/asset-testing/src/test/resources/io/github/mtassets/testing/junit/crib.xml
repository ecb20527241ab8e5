<?xml version="1.0" encoding="UTF-8"?>
<MTConnectAssets xmlns="urn:mtconnect.org:MTConnectAssets:2.4">
  <Header creationTime="2026-03-02T08:15:00Z" sender="crib" instanceId="1" version="2.4"
          deviceModelChangeTime="2026-03-02T08:00:00Z" assetBufferSize="16" assetCount="3"/>
  <Assets>
    <CuttingTool assetId="T1.1" toolId="T1" serialNumber="1" timestamp="2026-03-02T08:14:00Z">
      <CuttingToolLifeCycle><CutterStatus><Status>new</Status></CutterStatus></CuttingToolLifeCycle>
    </CuttingTool>
    <CuttingTool assetId="T2.1" toolId="T2" serialNumber="1" timestamp="2026-03-02T08:14:00Z">
      <CuttingToolLifeCycle><CutterStatus><Status>USED</Status></CutterStatus></CuttingToolLifeCycle>
    </CuttingTool>
    <RawMaterial assetId="B1" timestamp="2026-03-02T08:14:00Z"><Form>BAR</Form></RawMaterial>
  </Assets>
</MTConnectAssets>
