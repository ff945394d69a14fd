<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<featureModel>
	<struct>
		<and abstract="true" mandatory="true" name="Camper">
			<alt abstract="true" mandatory="true" name="Roof">
				<feature name="Fixed"/>
				<feature name="PopUp"/>
			</alt>
			<feature name="Solar"/>
			<feature name="Fridge"/>
			<feature name="UpperBed"/>
		</and>
	</struct>
	<constraints>
		<rule><imp><var>Fridge</var><var>Solar</var></imp></rule>
		<rule><imp><var>Solar</var><var>Fixed</var></imp></rule>
		<rule><imp><var>UpperBed</var><var>PopUp</var></imp></rule>
	</constraints>
</featureModel>
