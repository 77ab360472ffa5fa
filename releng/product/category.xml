<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="obligor" label="Obligor"/>
  <feature id="org.obligor.feature">
    <category name="obligor"/>
  </feature>
</site>
