<?xml version="1.0" encoding="UTF-8"?>
<!-- The tools of one machining centre during a shift, and the bar that it cuts. Sizes are in millimetres. -->
<MTConnectAssets xmlns="urn:mtconnect.org:MTConnectAssets:2.5">
  <Header creationTime="2026-03-02T08:00:00Z" sender="agent.example.com" instanceId="1772424000" version="2.5.0.0"
          deviceModelChangeTime="2026-03-02T04:00:00Z" assetBufferSize="1024" assetCount="9"/>
  <Assets>
    <CuttingTool assetId="T1.0412" toolId="face-mill-80" serialNumber="0412" deviceUuid="mill-1" timestamp="2026-03-02T07:42:10Z">
      <Description>Face mill 80, 6 inserts</Description>
      <CuttingToolLifeCycle>
        <CutterStatus>
          <Status>USED</Status>
          <Status>AVAILABLE</Status>
        </CutterStatus>
        <ProgramToolNumber>1</ProgramToolNumber>
        <Location type="POT" negativeOverlap="1" positiveOverlap="1">2</Location>
        <ProcessSpindleSpeed nominal="900" maximum="4000">900</ProcessSpindleSpeed>
        <ProcessFeedRate nominal="16.2">16.2</ProcessFeedRate>
        <ConnectionCodeMachineSide>HSK-A63</ConnectionCodeMachineSide>
        <Measurements>
          <CuttingDiameterMax code="DC" nominal="80" minimum="79.9" maximum="80.1">80.02</CuttingDiameterMax>
          <FunctionalLength code="LF" nominal="110">110.214</FunctionalLength>
          <Weight code="WT">2650</Weight>
        </Measurements>
        <CuttingItems count="6">
          <CuttingItem indices="1-6" itemId="SEHT1204" grade="P25">
            <Locus>FLUTE: 1-6, ROW: 1</Locus>
            <ItemLife type="MINUTES" countDirection="UP" initial="0" warning="40" limit="45">18</ItemLife>
            <Measurements>
              <CornerRadius code="RE">0.8</CornerRadius>
              <ToolCuttingEdgeAngle code="KAPR">45</ToolCuttingEdgeAngle>
            </Measurements>
          </CuttingItem>
        </CuttingItems>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <CuttingTool assetId="T2.0877" toolId="end-mill-12" serialNumber="0877" deviceUuid="mill-1" timestamp="2026-03-02T07:55:31Z">
      <Description>Carbide end mill 12, 4 flutes</Description>
      <CuttingToolLifeCycle>
        <CutterStatus>
          <Status>USED</Status>
          <Status>AVAILABLE</Status>
        </CutterStatus>
        <ToolLife type="MINUTES" countDirection="UP" initial="0" warning="100" limit="120">104.5</ToolLife>
        <ProgramToolNumber>2</ProgramToolNumber>
        <Location type="POT" negativeOverlap="0" positiveOverlap="0">4</Location>
        <ProcessSpindleSpeed nominal="4800" maximum="12000">4800</ProcessSpindleSpeed>
        <ProcessFeedRate nominal="19.2">19.2</ProcessFeedRate>
        <ConnectionCodeMachineSide>HSK-A63</ConnectionCodeMachineSide>
        <Measurements>
          <CuttingDiameterMax code="DC" nominal="12" minimum="11.95" maximum="12">11.982</CuttingDiameterMax>
          <FunctionalLength code="LF" nominal="125">125.37</FunctionalLength>
          <DepthOfCutMax code="APMX">26</DepthOfCutMax>
        </Measurements>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <CuttingTool assetId="T2.0878" toolId="end-mill-12" serialNumber="0878" deviceUuid="mill-1" timestamp="2026-03-02T06:10:00Z">
      <Description>Sister of T2.0877</Description>
      <CuttingToolLifeCycle>
        <CutterStatus>
          <Status>NEW</Status>
          <Status>MEASURED</Status>
          <Status>AVAILABLE</Status>
        </CutterStatus>
        <ToolLife type="MINUTES" countDirection="UP" initial="0" warning="100" limit="120">0</ToolLife>
        <ProgramToolNumber>2</ProgramToolNumber>
        <Location type="POT" negativeOverlap="0" positiveOverlap="0">5</Location>
        <ProcessSpindleSpeed nominal="4800" maximum="12000">4800</ProcessSpindleSpeed>
        <ProcessFeedRate nominal="19.2">19.2</ProcessFeedRate>
        <ConnectionCodeMachineSide>HSK-A63</ConnectionCodeMachineSide>
        <Measurements>
          <CuttingDiameterMax code="DC" nominal="12" minimum="11.95" maximum="12">11.996</CuttingDiameterMax>
          <FunctionalLength code="LF" nominal="125">124.91</FunctionalLength>
          <DepthOfCutMax code="APMX">26</DepthOfCutMax>
        </Measurements>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <CuttingTool assetId="T3.0153" toolId="end-mill-0.375" serialNumber="0153" deviceUuid="mill-1" timestamp="2026-03-02T06:48:19Z">
      <Description>End mill 3/8 in, 3 flutes</Description>
      <CuttingToolLifeCycle>
        <CutterStatus>
          <Status>USED</Status>
          <Status>AVAILABLE</Status>
        </CutterStatus>
        <ToolLife type="MINUTES" countDirection="UP" initial="0" warning="80" limit="90">22.5</ToolLife>
        <ProgramToolNumber>3</ProgramToolNumber>
        <Location type="POT" negativeOverlap="0" positiveOverlap="0">6</Location>
        <ConnectionCodeMachineSide>HSK-A63</ConnectionCodeMachineSide>
        <Measurements>
          <CuttingDiameterMax code="DC" nominal="9.525" nativeUnits="INCH">9.525</CuttingDiameterMax>
          <FunctionalLength code="LF" nativeUnits="INCH">101.6</FunctionalLength>
        </Measurements>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <CuttingTool assetId="T4.0630" toolId="drill-8.5" serialNumber="0630" deviceUuid="mill-1" timestamp="2026-03-02T07:58:02Z">
      <Description>Coolant drill 8.5</Description>
      <CuttingToolLifeCycle>
        <CutterStatus>
          <Status>RECONDITIONED</Status>
          <Status>USED</Status>
          <Status>AVAILABLE</Status>
        </CutterStatus>
        <ReconditionCount maximumCount="3">1</ReconditionCount>
        <ToolLife type="PART_COUNT" countDirection="DOWN" initial="400" warning="40" limit="0">260</ToolLife>
        <ProgramToolNumber>4</ProgramToolNumber>
        <Location type="POT" negativeOverlap="0" positiveOverlap="0">7</Location>
        <ConnectionCodeMachineSide>HSK-A63</ConnectionCodeMachineSide>
        <Measurements>
          <CuttingDiameterMax code="DC" nominal="8.5">8.5</CuttingDiameterMax>
          <FunctionalLength code="LF" nominal="150" minimum="144" maximum="152">148.66</FunctionalLength>
        </Measurements>
        <CuttingItems count="2">
          <CuttingItem indices="1-2">
            <Measurements>
              <PointAngle code="SIG">140</PointAngle>
            </Measurements>
          </CuttingItem>
        </CuttingItems>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <CuttingTool assetId="T5.0291" toolId="tap-M10" serialNumber="0291" deviceUuid="mill-1" timestamp="2026-03-02T07:59:47Z">
      <Description>Spiral tap M10 x 1.5</Description>
      <CuttingToolLifeCycle>
        <CutterStatus>
          <Status>USED</Status>
          <Status>AVAILABLE</Status>
        </CutterStatus>
        <ToolLife type="PART_COUNT" countDirection="DOWN" initial="250" warning="25" limit="0">110</ToolLife>
        <ProgramToolNumber>5</ProgramToolNumber>
        <Location type="SPINDLE">1</Location>
        <ConnectionCodeMachineSide>HSK-A63</ConnectionCodeMachineSide>
        <Measurements>
          <CuttingDiameterMax code="DC" nominal="10">10</CuttingDiameterMax>
          <FunctionalLength code="LF" nominal="162">162.05</FunctionalLength>
        </Measurements>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <CuttingTool assetId="T6.0044" toolId="reamer-16H7" serialNumber="0044" deviceUuid="mill-1" timestamp="2026-03-02T05:31:56Z">
      <Description>Reamer 16 H7</Description>
      <CuttingToolLifeCycle>
        <CutterStatus>
          <Status>EXPIRED</Status>
          <Status>UNAVAILABLE</Status>
        </CutterStatus>
        <ToolLife type="PART_COUNT" countDirection="UP" initial="0" warning="540" limit="600">600</ToolLife>
        <ProgramToolNumber>6</ProgramToolNumber>
        <Location type="POT" negativeOverlap="0" positiveOverlap="0">9</Location>
        <ConnectionCodeMachineSide>HSK-A63</ConnectionCodeMachineSide>
        <Measurements>
          <CuttingDiameterMax code="DC" nominal="16.012" minimum="16.004" maximum="16.018">16.006</CuttingDiameterMax>
          <FunctionalLength code="LF" nominal="171">171.3</FunctionalLength>
        </Measurements>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <CuttingTool assetId="T7.0519" toolId="chamfer-90" serialNumber="0519" deviceUuid="mill-1" timestamp="2026-03-02T04:12:08Z">
      <Description>Chamfer mill 90 degrees</Description>
      <CuttingToolLifeCycle>
        <CutterStatus>
          <Status>BROKEN</Status>
          <Status>UNAVAILABLE</Status>
        </CutterStatus>
        <ProgramToolNumber>7</ProgramToolNumber>
        <Location type="CRIB">114</Location>
        <ConnectionCodeMachineSide>HSK-A63</ConnectionCodeMachineSide>
        <Measurements>
          <CuttingDiameterMax code="DC" nominal="20">20</CuttingDiameterMax>
          <FunctionalLength code="LF" nominal="98">98.44</FunctionalLength>
        </Measurements>
      </CuttingToolLifeCycle>
    </CuttingTool>
    <RawMaterial assetId="BAR-2291" name="Flat bar 100 x 50" deviceUuid="mill-1" timestamp="2026-03-02T07:30:00Z">
      <HasMaterial>true</HasMaterial>
      <Form>BAR</Form>
      <FirstUseDate>2026-03-02T04:20:00Z</FirstUseDate>
      <InitialDimension>3000 100 50</InitialDimension>
      <CurrentDimension>1840 100 50</CurrentDimension>
      <Material name="C45E" type="Steel">
        <Lot>H-48117</Lot>
        <MaterialCode>1.1191</MaterialCode>
      </Material>
    </RawMaterial>
  </Assets>
</MTConnectAssets>
