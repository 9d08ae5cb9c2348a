<!-- The program's objects. ogen turns each into a header, and starts a src/NAME.c for your own functions. -->
<Project name="@MODULE@" title="@PROGRAM@ objects" docname="objects">
  <object name="Item" derive="all" remark="Something that the shop sells.">
    <fun name="inst" vt="this" remark="Makes an item.">
      <param name="id" vt="const char*" remark="What it is called."/>
    </fun>
    <data>
      <var name="id" vt="string" access="read" key="true" remark="What it is called."/>
      <var name="count" vt="int" access="readwrite" defval="1" remark="How many are in stock."/>
      <var name="price" vt="double" access="readwrite" remark="What one costs."/>
    </data>
  </object>
</Project>
