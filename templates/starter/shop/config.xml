<?xml version="1.0" encoding="UTF-8"?>
<shop name="Corner Shop">
  <product id="apple" count="12" price="0.40"/>
  <product id="bread" count="3" price="2.95"/>
  <product id="kettle" price="24.50"/>
</shop>
