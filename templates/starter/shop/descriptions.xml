<?xml version="1.0" encoding="UTF-8"?>
<!-- The texts for wrapper.xml, which go into the headers and the reference. The German is model-translated. -->
<descriptions>
  <description id="shop">
    <en text="A shop and its stock."/>
    <de text="Ein Laden und sein Bestand."/>
  </description>
  <description id="shop.name">
    <en text="The name over the door."/>
    <de text="Der Name über der Tür."/>
  </description>
  <description id="shop.currency">
    <en text="The currency of all prices."/>
    <de text="Die Währung aller Preise."/>
  </description>
  <description id="product">
    <en text="One line of the stock."/>
    <de text="Ein Posten des Bestands."/>
  </description>
  <description id="product.id">
    <en text="What the product is called."/>
    <de text="Wie das Produkt heißt."/>
  </description>
  <description id="product.count">
    <en text="How many are in stock."/>
    <de text="Wie viele vorrätig sind."/>
  </description>
  <description id="product.price">
    <en text="What one costs."/>
    <de text="Was ein Stück kostet."/>
  </description>
</descriptions>
