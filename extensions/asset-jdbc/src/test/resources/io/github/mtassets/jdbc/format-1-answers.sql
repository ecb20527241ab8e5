CREATE TABLE mtassets_asset (
    buffer text NOT NULL,
    asset_id text NOT NULL,
    first_recorded_at timestamp with time zone NOT NULL,
    evicted_at timestamp with time zone
);
CREATE TABLE mtassets_buffer (
    buffer text NOT NULL,
    number integer NOT NULL,
    capacity integer,
    writer text
);
CREATE TABLE mtassets_version (
    buffer text NOT NULL,
    asset_id text NOT NULL,
    version bigint NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    clock_at timestamp with time zone,
    asset_type text NOT NULL,
    asset_timestamp timestamp with time zone,
    device_uuid text,
    removed boolean NOT NULL,
    hash text NOT NULL,
    tool_number text,
    tool_group text,
    readiness text,
    statuses text,
    item_statuses text,
    place_type text,
    place text,
    holder text,
    diameter_mm numeric,
    length_mm numeric,
    minutes_left numeric,
    parts_left numeric,
    wear_left_mm numeric,
    life_fraction_used numeric,
    sort_key bigint NOT NULL,
    latest_timestamp timestamp with time zone NOT NULL,
    stale_timestamp text,
    asset_xml text NOT NULL
);
CREATE VIEW mtassets_current AS
 SELECT v.buffer,
    v.asset_id,
    v.version,
    v.recorded_at,
    v.clock_at,
    v.asset_type,
    v.asset_timestamp,
    v.device_uuid,
    v.removed,
    v.hash,
    v.tool_number,
    v.tool_group,
    v.readiness,
    v.statuses,
    v.item_statuses,
    v.place_type,
    v.place,
    v.holder,
    v.diameter_mm,
    v.length_mm,
    v.minutes_left,
    v.parts_left,
    v.wear_left_mm,
    v.life_fraction_used,
    v.sort_key,
    v.latest_timestamp,
    v.stale_timestamp,
    v.asset_xml
   FROM (mtassets_asset a
     LEFT JOIN LATERAL ( SELECT mtassets_version.buffer,
            mtassets_version.asset_id,
            mtassets_version.version,
            mtassets_version.recorded_at,
            mtassets_version.clock_at,
            mtassets_version.asset_type,
            mtassets_version.asset_timestamp,
            mtassets_version.device_uuid,
            mtassets_version.removed,
            mtassets_version.hash,
            mtassets_version.tool_number,
            mtassets_version.tool_group,
            mtassets_version.readiness,
            mtassets_version.statuses,
            mtassets_version.item_statuses,
            mtassets_version.place_type,
            mtassets_version.place,
            mtassets_version.holder,
            mtassets_version.diameter_mm,
            mtassets_version.length_mm,
            mtassets_version.minutes_left,
            mtassets_version.parts_left,
            mtassets_version.wear_left_mm,
            mtassets_version.life_fraction_used,
            mtassets_version.sort_key,
            mtassets_version.latest_timestamp,
            mtassets_version.stale_timestamp,
            mtassets_version.asset_xml
           FROM mtassets_version
          WHERE ((mtassets_version.buffer = a.buffer) AND (mtassets_version.asset_id = a.asset_id))
          ORDER BY mtassets_version.recorded_at DESC, mtassets_version.version DESC
         LIMIT 1) v ON (true))
  WHERE (a.evicted_at IS NULL);
CREATE TABLE mtassets_schema (
    version integer NOT NULL
);
INSERT INTO mtassets_asset VALUES ('default', 'EM10', '2025-03-03 08:00:00+00', NULL);
INSERT INTO mtassets_asset VALUES ('default', 'spent', '2025-03-03 09:00:00+00', NULL);
INSERT INTO mtassets_asset VALUES ('default', 'left', '2025-03-03 11:00:00+00', NULL);
INSERT INTO mtassets_asset VALUES ('default', 'right', '2025-03-03 12:00:00+00', NULL);
INSERT INTO mtassets_asset VALUES ('default', 'good', '2025-03-03 13:00:00+00', NULL);
INSERT INTO mtassets_buffer VALUES ('default', 1, 1024, '34e5d57b-4bd8-4e4b-ae98-e0faabf1e193');
INSERT INTO mtassets_schema VALUES (1);
INSERT INTO mtassets_version VALUES ('default', 'EM10', 1, '2025-03-03 08:00:00+00', NULL, 'CuttingToolArchetype', '2025-03-03 08:00:00+00', NULL, false, 'S6QP1c7XTMiOd6NEnXHR8ZtEjJeJqiHBeBlcEKzmF5M=', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, '2025-03-03 08:00:00+00', NULL, '<CuttingToolArchetype xmlns="urn:mtconnect.org:MTConnectAssets:2.7" toolId="k" assetId="EM10" timestamp="2025-03-03T08:00:00Z" hash="S6QP1c7XTMiOd6NEnXHR8ZtEjJeJqiHBeBlcEKzmF5M="><CuttingToolLifeCycle><CuttingToolLife type="MINUTES" countDirection="UP" initial="0" limit="60"/></CuttingToolLifeCycle></CuttingToolArchetype>');
INSERT INTO mtassets_version VALUES ('default', 'spent', 2, '2025-03-03 09:00:00+00', NULL, 'CuttingTool', '2025-03-03 09:00:00+00', 'mill', false, 'uRiFkoNj8CAkI8dvFOAJ0mJi0z/6R6ZncjmZNIbxfww=', NULL, NULL, 'READY', 'USED AVAILABLE', NULL, 'POT', '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, '2025-03-03 09:00:00+00', NULL, '<CuttingTool xmlns="urn:mtconnect.org:MTConnectAssets:2.7" toolId="k" assetId="spent" timestamp="2025-03-03T09:00:00Z" deviceUuid="mill" hash="uRiFkoNj8CAkI8dvFOAJ0mJi0z/6R6ZncjmZNIbxfww=" serialNumber="sspent"><CuttingToolArchetypeReference>EM10</CuttingToolArchetypeReference><CuttingToolLifeCycle><CutterStatus><Status>USED</Status><Status>AVAILABLE</Status></CutterStatus><ToolLife type="MINUTES" countDirection="UP" initial="0">50</ToolLife><Location type="POT">1</Location></CuttingToolLifeCycle></CuttingTool>');
INSERT INTO mtassets_version VALUES ('default', 'spent', 3, '2025-03-03 10:00:00+00', NULL, 'CuttingTool', '2025-03-03 10:00:00+00', 'mill', false, '8o75ElFB07sr4YIiNiHiMLAchQCfynjYrStSCUahMe8=', NULL, NULL, 'READY', 'USED AVAILABLE', NULL, 'POT', '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, '2025-03-03 10:00:00+00', NULL, '<CuttingTool xmlns="urn:mtconnect.org:MTConnectAssets:2.7" toolId="k" assetId="spent" timestamp="2025-03-03T10:00:00Z" deviceUuid="mill" hash="8o75ElFB07sr4YIiNiHiMLAchQCfynjYrStSCUahMe8=" serialNumber="sspent"><CuttingToolArchetypeReference>EM10</CuttingToolArchetypeReference><CuttingToolLifeCycle><CutterStatus><Status>USED</Status><Status>AVAILABLE</Status></CutterStatus><ToolLife type="MINUTES" countDirection="UP" initial="0">200</ToolLife><Location type="POT">1</Location></CuttingToolLifeCycle></CuttingTool>');
INSERT INTO mtassets_version VALUES ('default', 'left', 4, '2025-03-03 11:00:00+00', NULL, 'CuttingTool', '2025-03-03 11:00:00+00', 'mill', false, '2ykZ4NurUnMwR7XUG9Ne4C9sFIyMrLcNVicTS+LKHqQ=', NULL, NULL, 'READY', 'USED AVAILABLE', NULL, 'POT', '2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 4, '2025-03-03 11:00:00+00', NULL, '<CuttingTool xmlns="urn:mtconnect.org:MTConnectAssets:2.7" toolId="k" assetId="left" timestamp="2025-03-03T11:00:00Z" deviceUuid="mill" hash="2ykZ4NurUnMwR7XUG9Ne4C9sFIyMrLcNVicTS+LKHqQ=" serialNumber="sleft"><CuttingToolLifeCycle><CutterStatus><Status>USED</Status><Status>AVAILABLE</Status></CutterStatus><Location type="POT">2</Location></CuttingToolLifeCycle></CuttingTool>');
INSERT INTO mtassets_version VALUES ('default', 'right', 5, '2025-03-03 12:00:00+00', NULL, 'CuttingTool', '2025-03-03 12:00:00+00', 'mill', false, 'j5scxJ4cOG/t54K0hCbg6IPmaWVJBcQwNAxpajlrGd4=', NULL, NULL, 'READY', 'USED AVAILABLE', NULL, 'POT', '2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 5, '2025-03-03 12:00:00+00', NULL, '<CuttingTool xmlns="urn:mtconnect.org:MTConnectAssets:2.7" toolId="k" assetId="right" timestamp="2025-03-03T12:00:00Z" deviceUuid="mill" hash="j5scxJ4cOG/t54K0hCbg6IPmaWVJBcQwNAxpajlrGd4=" serialNumber="sright"><CuttingToolLifeCycle><CutterStatus><Status>USED</Status><Status>AVAILABLE</Status></CutterStatus><Location type="POT">2</Location></CuttingToolLifeCycle></CuttingTool>');
INSERT INTO mtassets_version VALUES ('default', 'good', 6, '2025-03-03 13:00:00+00', NULL, 'CuttingTool', '2025-03-03 13:00:00+00', 'mill', false, 'px/mM/xJ98B5gFq9AqGpoBRanjeoBiUvre69UD9XRt4=', NULL, NULL, 'READY', 'USED AVAILABLE', NULL, 'POT', '3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 6, '2025-03-03 13:00:00+00', NULL, '<CuttingTool xmlns="urn:mtconnect.org:MTConnectAssets:2.7" toolId="k" assetId="good" timestamp="2025-03-03T13:00:00Z" deviceUuid="mill" hash="px/mM/xJ98B5gFq9AqGpoBRanjeoBiUvre69UD9XRt4=" serialNumber="sgood"><CuttingToolLifeCycle><CutterStatus><Status>USED</Status><Status>AVAILABLE</Status></CutterStatus><Location type="POT">3</Location></CuttingToolLifeCycle></CuttingTool>');
INSERT INTO mtassets_version VALUES ('default', 'good', 7, '2236-01-01 00:00:00+00', NULL, 'CuttingTool', '2236-01-01 00:00:00+00', 'mill', false, 'l9lrPm74ReFNh5MdxSAB6xix8x/spmwQXkwXggyjd70=', NULL, NULL, 'READY', 'USED AVAILABLE', NULL, 'POT', '4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 7, '2236-01-01 00:00:00+00', NULL, '<CuttingTool xmlns="urn:mtconnect.org:MTConnectAssets:2.7" toolId="k" assetId="good" timestamp="2236-01-01T00:00:00Z" deviceUuid="mill" hash="l9lrPm74ReFNh5MdxSAB6xix8x/spmwQXkwXggyjd70=" serialNumber="sgood"><CuttingToolLifeCycle><CutterStatus><Status>USED</Status><Status>AVAILABLE</Status></CutterStatus><Location type="POT">4</Location></CuttingToolLifeCycle></CuttingTool>');
INSERT INTO mtassets_version VALUES ('default', 'good', 8, '2236-01-01 00:00:00+00', '2025-03-03 15:00:00+00', 'CuttingTool', '2025-03-03 15:00:00+00', 'mill', false, 'z050+iPhJvLtsN2FN+7QEUsV/QJTr9Y3urmeHTNRgxc=', NULL, NULL, 'READY', 'USED AVAILABLE', NULL, 'POT', '5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 8, '2236-01-01 00:00:00+00', NULL, '<CuttingTool xmlns="urn:mtconnect.org:MTConnectAssets:2.7" toolId="k" assetId="good" timestamp="2025-03-03T15:00:00Z" deviceUuid="mill" hash="z050+iPhJvLtsN2FN+7QEUsV/QJTr9Y3urmeHTNRgxc=" serialNumber="sgood"><CuttingToolLifeCycle><CutterStatus><Status>USED</Status><Status>AVAILABLE</Status></CutterStatus><Location type="POT">5</Location></CuttingToolLifeCycle></CuttingTool>');
ALTER TABLE ONLY mtassets_asset
    ADD CONSTRAINT mtassets_asset_pkey PRIMARY KEY (buffer, asset_id);
ALTER TABLE ONLY mtassets_buffer
    ADD CONSTRAINT mtassets_buffer_number_key UNIQUE (number);
ALTER TABLE ONLY mtassets_buffer
    ADD CONSTRAINT mtassets_buffer_pkey PRIMARY KEY (buffer);
ALTER TABLE ONLY mtassets_version
    ADD CONSTRAINT mtassets_version_pkey PRIMARY KEY (buffer, asset_id, recorded_at, version);
