package org.stowbench.formats.table;

import java.util.List;

/**
 * What a column can mean, with the headers that say so in English, German, French, Spanish and
 * Dutch. They are written without spaces and accents, and an earlier one wins over a later one.
 */
public enum Field {
  ID(
      "id",
      "Id",
      Kind.TEXT,
      "id sku item itemid itemno itemnumber itemcode articleno articlenumber artikelnummer artikelnr artnr artno"
          + " partno partnumber productid productcode reference ref referencia referentie codearticle artikelcode code codigo"
          + " article artikel articulo product produkt produit producto material name nom nombre naam bezeichnung"
          + " designation libelle description beschreibung descripcion omschrijving label ean gtin box carton package parcel colis"),
  LENGTH(
      "length",
      "Length",
      Kind.LENGTH,
      "length len l lange laenge longueur long largo longitud lengte lg"),
  WIDTH(
      "width",
      "Width",
      Kind.LENGTH,
      "width wid w breadth breite b largeur larg ancho anchura breedte br"),
  HEIGHT(
      "height",
      "Height",
      Kind.LENGTH,
      "height hgt ht h hohe hoehe hauteur haut alto altura hoogte"),

  /** Whichever of the three sides has no column of its own. */
  DEPTH("depth", "Depth", Kind.LENGTH, "depth d tiefe t profondeur prof profundidad fondo diepte"),
  SIZE(
      "size",
      "Size (L x W x H)",
      Kind.LENGTH,
      "lxwxh lwh lxbxh lbh lxlxh lxaxh lxaxa lxwxd wxdxh lengthxwidthxheight dimensions dimension dims abmessungen"
          + " abmessung masse dimensiones medidas afmetingen afmeting maten size measurements grosse groesse taille tamano"),
  QUANTITY(
      "quantity",
      "Quantity",
      Kind.NUMBER,
      "quantity qty qnty orderqty orderquantity totalqty totalquantity bestellmenge liefermenge menge anzahl quantite qte cantidad cant aantal count pcs pieces stuck stueck stuckzahl stk stuks"
          + " units unidades uds copies cartons boxes cases packages colli bultos hoeveelheid amount nb nbre"),
  WEIGHT(
      "weight",
      "Weight",
      Kind.WEIGHT,
      "grossweight bruttogewicht brutogewicht poidsbrut pesobruto gw weight wt wgt gewicht stuckgewicht einzelgewicht"
          + " poids peso mass masse netweight nettogewicht poidsnet pesoneto nw w"),
  TOTAL_WEIGHT(
      "totalWeight",
      "Weight of all copies",
      Kind.WEIGHT,
      "totalweight weighttotal lineweight gesamtgewicht gewichtgesamt poidstotal pesototal totaalgewicht"),
  VALUE("value", "Value", Kind.NUMBER, "value profit wert valeur valor waarde"),
  ROTATION(
      "rotation",
      "Rotation",
      Kind.TEXT,
      "rotation rotate rotatable canrotate orientation drehung drehbar kippbar rotacion girable rotatie kantelbaar"),
  UPRIGHT(
      "upright",
      "This side up (yes/no)",
      Kind.TEXT,
      "thissideup thiswayup upright keepupright sideup donottip aufrecht dieseseiteoben nichtkippen stehend debout"
          + " cecoteenhaut hautbas esteladoarriba esteladohaciaarriba vertical dezekantboven dezezijdeboven rechtop"),
  FRAGILE(
      "fragile",
      "Nothing on top (yes/no)",
      Kind.TEXT,
      "fragile nonstackable notstackable unstackable donotstack nostack nothingontop zerbrechlich nichtstapelbar"
          + " nongerbable nonempilable fragil noapilable breekbaar nietstapelbaar"),
  STACKABLE(
      "stackable",
      "Stackable (yes/no)",
      Kind.TEXT,
      "stackable stack stapelbar gerbable empilable apilable stapelbaar"),
  MAX_LOAD(
      "maxLoad",
      "Most load on top",
      Kind.WEIGHT,
      "maxload maximumload maxloadontop loadontop maxtopload topload maxstackweight loadbearing loadcapacity maxauflast"
          + " auflast traglast maxlast belastbarkeit chargemax chargemaximale cargamax cargamaxima maxbelasting draagvermogen"),
  ORDER(
      "order",
      "Order",
      Kind.TEXT,
      "order orderid orderno ordernumber ordernr salesorder auftrag auftragsnummer auftragsnr bestellung bestellnummer"
          + " commande ncommande nocommande numerodecommande pedido npedido nopedido numerodepedido ordernummer bestelling bestelnummer"),
  GROUP("group", "Group", Kind.TEXT, "group gruppe groupe grupo groep"),
  STOP(
      "stop",
      "Delivery stop",
      Kind.NUMBER,
      "stop stopno deliverystop drop dropno stopp halt abladestelle entladestelle arret parada halte losstop"),
  LENGTH_UNIT(
      "lengthUnit",
      "Unit of the sizes",
      Kind.TEXT,
      "lengthunit dimensionunit dimunit sizeunit langeneinheit masseinheit unit uom einheit unite unidad eenheid"),
  WEIGHT_UNIT(
      "weightUnit",
      "Unit of the weight",
      Kind.TEXT,
      "weightunit gewichtseinheit unitedepoids unidaddepeso gewichtseenheid"),

  /** Kept with the item under the column's header. */
  ATTRIBUTE("attribute", "Attribute", Kind.TEXT, ""),
  IGNORE("ignore", "Ignore", Kind.TEXT, ""),

  CARTON(
      "id",
      "Id",
      Kind.TEXT,
      "id name bin carton box container pallet karton kiste caisse boite caja doos type typ tipo sku code ref nom nombre naam bezeichnung"),
  MAX_WEIGHT(
      "maxWeight",
      "Payload",
      Kind.WEIGHT,
      "maxweight maximumweight payload maxpayload maxload capacity weightlimit nutzlast maxgewicht zuladung traglast"
          + " chargeutile poidsmax chargemax cargautil pesomax pesomaximo cargamaxima laadvermogen draagvermogen"),
  MAX_GROSS(
      "maxGross", "Most gross weight", Kind.WEIGHT, "maxgross maxgrossweight maxbruttogewicht"),
  TARE(
      "tare",
      "Empty weight",
      Kind.WEIGHT,
      "tare tareweight emptyweight tara leergewicht eigengewicht poidsavide leeggewicht"),
  COUNT(
      "count",
      "Count",
      Kind.NUMBER,
      "count stock available quantity qty bestand anzahl menge quantite cantidad existencias voorraad aantal"),
  COST("cost", "Cost", Kind.NUMBER, "cost price kosten preis cout prix coste costo precio prijs"),

  BIN(
      "bin",
      "Bin",
      Kind.TEXT,
      "bin binno binnumber pallet palletno container containerno load palette behalter conteneur pale contenedor"),
  BIN_TYPE("binType", "Bin type", Kind.TEXT, "bintype pallettype containertype palettentyp"),
  STEP("step", "Step", Kind.NUMBER, "step sequence seq schritt etape paso stap"),
  X("x", "x", Kind.LENGTH, "x posx xpos positionx xposition"),
  Y("y", "y", Kind.LENGTH, "y posy ypos positiony yposition"),
  Z("z", "z", Kind.LENGTH, "z posz zpos positionz zposition"),
  ORIENTATION(
      "orientation", "Orientation", Kind.TEXT, "orientation ausrichtung orientacion orientatie"),
  REVERSED("reversed", "Reversed", Kind.TEXT, "reversed"),
  SHELVES("shelves", "Shelves", Kind.TEXT, "shelves");

  /** What a column's cells hold. */
  enum Kind {
    TEXT,
    NUMBER,
    LENGTH,
    WEIGHT
  }

  static final List<Field> SIDES = List.of(LENGTH, WIDTH, HEIGHT);

  private final String id;
  private final String label;
  private final Kind kind;
  private final List<String> headers;

  Field(String id, String label, Kind kind, String headers) {
    this.id = id;
    this.label = label;
    this.kind = kind;
    this.headers = headers.isEmpty() ? List.of() : List.of(headers.split(" "));
  }

  /** The name that {@code --map} takes. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  Kind kind() {
    return kind;
  }

  /** Whether a column of this field can have the unit. */
  public boolean takes(Unit unit) {
    return kind == (unit.isLength() ? Kind.LENGTH : Kind.WEIGHT);
  }

  /** How well the header names this field: 0 is best, and -1 is not at all. */
  int rank(String key) {
    return headers.indexOf(key);
  }
}
