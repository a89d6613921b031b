<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:duhamel:expression:1" class="org.duhamel.model.expression.ExpressionPackage" genModel="model/duhamel.genmodel"/>
    <package uri="urn:duhamel:core:1" class="org.duhamel.model.core.CorePackage" genModel="model/duhamel.genmodel"/>
    <package uri="urn:duhamel:domain:1" class="org.duhamel.model.domain.DomainPackage" genModel="model/duhamel.genmodel"/>
  </extension>
</plugin>
