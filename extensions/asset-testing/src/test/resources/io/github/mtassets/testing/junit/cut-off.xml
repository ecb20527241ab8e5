<CuttingTool assetId="T1.1"><CuttingToolLifeCycle>
