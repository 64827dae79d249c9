<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.sojourn.feature">
    <category name="sojourn"/>
  </feature>
  <feature id="org.sojourn.sirius.feature">
    <category name="sojourn"/>
  </feature>
  <bundle id="org.sojourn.gef.compat"/>
  <category-def name="sojourn" label="Sojourn"/>
</site>
