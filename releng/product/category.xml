<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="duhamel" label="Duhamel"/>
  <feature id="org.duhamel.feature"><category name="duhamel"/></feature>
</site>
