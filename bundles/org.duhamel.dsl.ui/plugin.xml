<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.duhamel.sdyn" name="Duhamel model" base-type="org.eclipse.core.runtime.text" file-extensions="sdyn" priority="high"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.duhamel.sdyn" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.duhamel.sdyn" icon="platform:/plugin/org.duhamel.ui/icons/model.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.duhamel.sdyn" class="org.duhamel.dsl.ui.ModelColours"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.duhamel.sdyn" class="org.duhamel.dsl.ui.ModelAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.duhamel.sdyn" class="org.duhamel.dsl.ui.LiveValidation"/>
  </extension>
</plugin>
