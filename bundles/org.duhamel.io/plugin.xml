<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.duhamel.analysis.readers">
    <reader name="PEER AT2" class="org.duhamel.io.internal.PeerReader"/>
    <reader name="plain columns of text" class="org.duhamel.io.internal.ColumnsReader" fallback="true"/>
  </extension>
</plugin>
