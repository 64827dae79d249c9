<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.applications" id="workbench">
    <application>
      <run class="org.sojourn.application.Application"/>
    </application>
  </extension>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="Sojourn" application="org.sojourn.application.workbench">
      <property name="appName" value="Sojourn"/>
      <property name="windowImages" value="icons/sojourn-16.png,icons/sojourn-32.png,icons/sojourn-128.png"/>
      <property name="aboutImage" value="icons/sojourn-128.png"/>
      <property name="aboutText" value="Sojourn 0.1.0&#10;&#10;Reliability modelling with state graphs and block structures.&#10;&#10;Available under the Eclipse Public License 2.0."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.sojourn.application.new" name="New Model"/>
    <command id="org.sojourn.application.open" name="Open Model"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.sojourn.application.keys" name="Sojourn" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sojourn.application.new" sequence="M1+N" schemeId="org.sojourn.application.keys"/>
    <key commandId="org.sojourn.application.open" sequence="M1+O" schemeId="org.sojourn.application.keys"/>
  </extension>
  <!-- The platform's page under an id of ours, since the IDE's declaration of it is hidden. -->
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.sojourn.application.appearance" name="Appearance"
        class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
  </extension>
  <!-- The IDE bundle is here for the Problems view. This activity is never enabled, which hides the rest of it. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.sojourn.application.ide" name="IDE"/>
    <activityPatternBinding activityId="org.sojourn.application.ide"
        pattern="org\.eclipse\.ui\.ide/(?!org\.eclipse\.ui\.views\.(Problem|Progress)View).*"/>
  </extension>
</plugin>
