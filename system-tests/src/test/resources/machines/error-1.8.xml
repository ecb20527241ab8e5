<?xml version="1.0" encoding="UTF-8"?>
<MTConnectError xmlns:m="urn:mtconnect.org:MTConnectError:1.8" xmlns="urn:mtconnect.org:MTConnectError:1.8" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:mtconnect.org:MTConnectError:1.8 /schemas/MTConnectError_1.8.xsd">
  <Header creationTime="2030-03-04T06:30:00Z" sender="cell-4" instanceId="1898835000" version="1.8.0.2" bufferSize="4096"/>
  <Errors>
    <Error errorCode="ASSET_NOT_FOUND">No asset EM10.9</Error>
  </Errors>
</MTConnectError>
