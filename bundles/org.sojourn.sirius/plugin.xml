<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.sojourn.sirius" name="Sojourn" class="org.sojourn.sirius.Registration"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="sojourn" class="org.sojourn.sirius.StudyResource$Factory"/>
  </extension>
</plugin>
