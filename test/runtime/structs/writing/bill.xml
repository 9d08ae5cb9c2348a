<wrapper modulename="bill" rules="xsd" namespace="urn:bill" xmlns:p="urn:party" xmlns:a="urn:attribute">
  <bill wrappername="Bill" content="seller">
    <var name="a:mark"/>
    <seller wrappername="Seller" content="p:name, p:town">
      <var name="p:name" from="element"/>
      <var name="p:town" from="element"/>
    </seller>
  </bill>
</wrapper>
