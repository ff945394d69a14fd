<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<configuration>
	<feature automatic="selected" name="Camper"/>
	<feature automatic="selected" name="Roof"/>
	<feature name="Fixed"/>
	<feature name="PopUp"/>
	<feature name="Solar"/>
	<feature manual="selected" name="Fridge"/>
	<feature manual="selected" name="UpperBed"/>
</configuration>
