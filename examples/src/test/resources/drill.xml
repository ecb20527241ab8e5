<CuttingTool assetId="T12.1" toolId="drill-8.5" serialNumber="1">
  <CuttingToolLifeCycle>
    <CutterStatus>
      <Status>NEW</Status>
      <Status>MEASURED</Status>
      <Status>AVAILABLE</Status>
    </CutterStatus>
    <Measurements>
      <FunctionalLength nominal="100">100.02</FunctionalLength>
    </Measurements>
  </CuttingToolLifeCycle>
</CuttingTool>
