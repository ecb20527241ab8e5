<erp:WorkOrder assetId='WO-5512' timestamp='2030-03-04T05:45:00Z' deviceUuid='cell-4'>
  <Order xmlns='urn:example:orders'>
    <Number>5512 </Number>
    <Note>Flange, 40 off, customer&apos;s material</Note>
  </Order>
</erp:WorkOrder>
