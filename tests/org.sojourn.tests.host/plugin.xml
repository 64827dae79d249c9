<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.sojourn.tests.host.GuestChecks"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sojourn.tests.host.editor" name="Another GEF Editor" extensions="other" default="true"
        class="org.sojourn.tests.host.OtherEditor"/>
  </extension>
</plugin>
