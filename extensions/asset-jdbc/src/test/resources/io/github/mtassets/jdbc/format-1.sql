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
INSERT INTO mtassets_asset VALUES ('default', 'T1', '2030-01-05 08:00:00+00', NULL);
INSERT INTO mtassets_asset VALUES ('default', 'T2', '2030-01-05 08:00:00+00', NULL);
INSERT INTO mtassets_asset VALUES ('default', 'G1', '2030-01-05 08:00:00+00', NULL);
INSERT INTO mtassets_asset VALUES ('default', 'gone', '2030-01-05 08:00:00+00', '2030-01-05 08:00:00+00');
INSERT INTO mtassets_asset VALUES ('lathe', 'T1', '2030-01-05 08:59:56+00', NULL);
INSERT INTO mtassets_buffer VALUES ('default', 1, 3, 'e2cbc295-a568-431c-8670-b02402b50c3d');
INSERT INTO mtassets_buffer VALUES ('lathe', 2, 1024, '981fe580-9b5d-4e87-bb57-88a310186e84');
INSERT INTO mtassets_schema VALUES (1);
INSERT INTO mtassets_version VALUES ('default', 'gone', 1, '2030-01-05 08:00:00+00', NULL, 'CuttingTool', '2030-01-05 08:00:00+00', 'mill', false, 'nw9H2xkp/2iYFp8a3VicbWsEKn+6NfqyBa/Yd3xktdc=', NULL, NULL, 'UNKNOWN', NULL, NULL, 'POT', '9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, '2030-01-05 08:00:00+00', NULL, '<CuttingTool xmlns="urn:mtconnect.org:MTConnectAssets:2.7" toolId="t" assetId="gone" timestamp="2030-01-05T08:00:00Z" deviceUuid="mill" hash="nw9H2xkp/2iYFp8a3VicbWsEKn+6NfqyBa/Yd3xktdc=" serialNumber="1"><CuttingToolLifeCycle><Location type="POT">9</Location></CuttingToolLifeCycle></CuttingTool>');
INSERT INTO mtassets_version VALUES ('default', 'T1', 2, '2030-01-05 08:00:00+00', NULL, 'CuttingTool', '2030-01-05 07:00:00+00', 'mill', false, 'xNeWTKLrn1ZgtZcRXacIVKumKLmCROdIB2/EcppMlCI=', NULL, NULL, 'UNKNOWN', NULL, NULL, 'POT', '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, '2030-01-05 07:00:00+00', NULL, '<CuttingTool xmlns="urn:mtconnect.org:MTConnectAssets:2.7" toolId="t" assetId="T1" timestamp="2030-01-05T07:00:00Z" deviceUuid="mill" hash="xNeWTKLrn1ZgtZcRXacIVKumKLmCROdIB2/EcppMlCI=" serialNumber="1"><CuttingToolLifeCycle><Location type="POT">1</Location></CuttingToolLifeCycle></CuttingTool>');
INSERT INTO mtassets_version VALUES ('default', 'T2', 3, '2030-01-05 08:00:00+00', NULL, 'CuttingTool', NULL, 'mill', false, '8tg2kIybKYdbHSlPWgEM/GtXaUhO06QKe1tnigVP3yg=', NULL, NULL, 'UNKNOWN', 'USED', NULL, NULL, NULL, NULL, 11.982, NULL, 87.50, NULL, NULL, 0.125, 3, '2030-01-05 08:00:00+00', NULL, '<CuttingTool xmlns="urn:mtconnect.org:MTConnectAssets:2.7" xmlns:x="urn:example:vendor" assetId="T2" timestamp="yesterday" deviceUuid="mill" hash="8tg2kIybKYdbHSlPWgEM/GtXaUhO06QKe1tnigVP3yg=" x:coolant="on"><CuttingToolLifeCycle><CutterStatus><Status>USED</Status></CutterStatus><ToolLife type="MINUTES" countDirection="UP" limit="100">12.50</ToolLife><x:Balance grade="G2.5">ok</x:Balance><Measurements><FunctionalLength>NaN</FunctionalLength><CuttingDiameterMax>11.982</CuttingDiameterMax></Measurements></CuttingToolLifeCycle><Description>Fräser Ø12</Description></CuttingTool>');
INSERT INTO mtassets_version VALUES ('default', 'G1', 4, '2030-01-05 08:00:00+00', NULL, 'Gauge', '2030-01-05 08:00:00+00', 'mill-1', false, 'taUyVXD7FWbzdcaNiafXKpnbSEd3Ro3F1OKKx9L2b3U=', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 4, '2030-01-05 08:00:00+00', NULL, '<Gauge xmlns="urn:mtconnect.org:MTConnectAssets:2.7" assetId="G1" timestamp="2030-01-05T08:00:00Z" deviceUuid="mill-1" hash="taUyVXD7FWbzdcaNiafXKpnbSEd3Ro3F1OKKx9L2b3U=">ok</Gauge>');
INSERT INTO mtassets_version VALUES ('default', 'T1', 5, '2030-01-05 09:00:00+00', NULL, 'CuttingTool', '2030-01-05 09:00:00+00', 'mill', false, 'dg5wBvKJNXWu6RZ2pHuDDUUtGqbiWT/+0DOk4S4eMbY=', NULL, NULL, 'UNKNOWN', NULL, NULL, 'POT', '2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 5, '2030-01-05 09:00:00+00', '2030-01-05T07:00:00Z', '<CuttingTool xmlns="urn:mtconnect.org:MTConnectAssets:2.7" toolId="t" assetId="T1" timestamp="2030-01-05T09:00:00Z" deviceUuid="mill" hash="dg5wBvKJNXWu6RZ2pHuDDUUtGqbiWT/+0DOk4S4eMbY=" serialNumber="1"><CuttingToolLifeCycle><Location type="POT">2</Location></CuttingToolLifeCycle></CuttingTool>');
INSERT INTO mtassets_version VALUES ('default', 'G1', 6, '2030-01-05 09:00:00+00', '2030-01-05 08:59:56+00', 'Gauge', '2030-01-05 08:59:56+00', 'mill-1', true, 'taUyVXD7FWbzdcaNiafXKpnbSEd3Ro3F1OKKx9L2b3U=', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 4, '2030-01-05 08:59:56+00', NULL, '<Gauge xmlns="urn:mtconnect.org:MTConnectAssets:2.7" assetId="G1" timestamp="2030-01-05T08:59:56Z" deviceUuid="mill-1" removed="true" hash="taUyVXD7FWbzdcaNiafXKpnbSEd3Ro3F1OKKx9L2b3U=">ok</Gauge>');
INSERT INTO mtassets_version VALUES ('lathe', 'T1', 1, '2030-01-05 08:59:56+00', NULL, 'CuttingTool', '2030-01-05 08:59:56+00', 'mill', false, '16TUDtBT4kWq9ZvkEXAV8D5RCfoFe2elKRB1+LWQwEc=', NULL, NULL, 'UNKNOWN', NULL, NULL, 'POT', '7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, '2030-01-05 08:59:56+00', NULL, '<CuttingTool xmlns="urn:mtconnect.org:MTConnectAssets:2.7" toolId="t" assetId="T1" timestamp="2030-01-05T08:59:56Z" deviceUuid="mill" hash="16TUDtBT4kWq9ZvkEXAV8D5RCfoFe2elKRB1+LWQwEc=" serialNumber="1"><CuttingToolLifeCycle><Location type="POT">7</Location></CuttingToolLifeCycle></CuttingTool>');
ALTER TABLE ONLY mtassets_asset
    ADD CONSTRAINT mtassets_asset_pkey PRIMARY KEY (buffer, asset_id);
ALTER TABLE ONLY mtassets_buffer
    ADD CONSTRAINT mtassets_buffer_number_key UNIQUE (number);
ALTER TABLE ONLY mtassets_buffer
    ADD CONSTRAINT mtassets_buffer_pkey PRIMARY KEY (buffer);
ALTER TABLE ONLY mtassets_version
    ADD CONSTRAINT mtassets_version_pkey PRIMARY KEY (buffer, asset_id, recorded_at, version);
