<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="sheet" tilewidth="16" tileheight="16" tilecount="6" columns="6">
 <image source="sheet.png" width="96" height="16"/>
 <tile id="0">
  <properties>
   <property name="wall" value="works_brick"/>
  </properties>
 </tile>
 <tile id="1">
  <properties>
   <property name="floor" value="grass"/>
  </properties>
 </tile>
 <tile id="2" type="door"/>
 <tile id="3" type="sexton">
  <properties>
   <property name="ambush" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="4" type="exit"/>
 <tile id="5">
  <properties>
   <property name="wall" type="file" value="brick.png"/>
  </properties>
 </tile>
</tileset>
