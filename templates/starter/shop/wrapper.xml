<!-- What config.xml may hold. wgen turns each node into typed accessors, such as wProduct.getprice(node). -->
<wrapper modulename="@MODULE@" title="@PROGRAM@ configuration" docname="config">
  <shop wrappername="Shop">
    <var name="name" vt="string" required="true"/>
    <var name="currency" vt="string" defval="EUR" range="EUR,CHF,GBP,USD"/>
    <product wrappername="Product" cardinality="n">
      <var name="id" vt="string" required="true"/>
      <var name="count" vt="int" defval="1" range="0-9999"/>
      <var name="price" vt="double" required="true" range="0-*"/>
    </product>
  </shop>
</wrapper>
