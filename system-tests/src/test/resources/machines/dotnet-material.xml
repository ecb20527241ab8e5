<RawMaterial name="bar 40" containerType="Rack" serialNumber="H-2291">
	<Form>BAR</Form>
	<HasMaterial>true</HasMaterial>
	<FirstUseDate>3/4/2030 6:15:00 AM</FirstUseDate>
	<Material id="steel-1" name="free-cutting steel" type="11SMn30">
		<Lot>00731</Lot>
	</Material>
</RawMaterial>