<Wrapper modulename="plan">
  <plan remark="A layout." wrappername="Plan">
    <var name="title" vt="string" defval="none"/>
    <loco wrappername="Loco" cardinality="n">
      <var name="id" vt="string" required="true"/>
      <var name="speed" vt="int" range="0-100" defval="0"/>
      <var name="mass" vt="float" defval="0"/>
    </loco>
  </plan>
</Wrapper>
