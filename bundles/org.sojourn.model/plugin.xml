<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:sojourn:model:3" class="org.sojourn.model.SojournPackage" genModel="model/sojourn.genmodel"/>
    <!-- A Sirius representation names the classes of its elements by the namespace that it was saved with. -->
    <package uri="urn:sojourn:model:2" class="org.sojourn.model.SojournPackage"/>
  </extension>
</plugin>
