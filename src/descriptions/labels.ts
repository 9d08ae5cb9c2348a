// The words of the reference pages themselves. All but the English are model-translated.

/** The languages of `LABELS`, in the order of its columns. */
export const LABEL_LANGUAGES: readonly string[] = ['en', 'de', 'fr', 'nl', 'es'];

// prettier-ignore
const LABELS = {
  // Finding one's way
  reference: ['Reference', 'Referenz', 'Référence', 'Referentie', 'Referencia'],
  overview: ['Overview', 'Übersicht', 'Vue d’ensemble', 'Overzicht', 'Resumen'],
  contents: ['Contents', 'Inhalt', 'Sommaire', 'Inhoud', 'Contenido'],
  index: ['Index', 'Index', 'Index', 'Index', 'Índice'],
  skip: ['Skip to the text', 'Zum Text springen', 'Aller au texte', 'Naar de tekst', 'Saltar al texto'],
  search: ['Search', 'Suchen', 'Rechercher', 'Zoeken', 'Buscar'],
  results: ['Results', 'Treffer', 'Résultats', 'Resultaten', 'Resultados'],
  noResults: ['Nothing found', 'Nichts gefunden', 'Aucun résultat', 'Niets gevonden', 'Sin resultados'],
  language: ['Language', 'Sprache', 'Langue', 'Taal', 'Idioma'],
  theme: ['Light or dark', 'Hell oder dunkel', 'Clair ou sombre', 'Licht of donker', 'Claro u oscuro'],
  copy: ['Copy', 'Kopieren', 'Copier', 'Kopiëren', 'Copiar'],
  copied: ['Copied', 'Kopiert', 'Copié', 'Gekopieerd', 'Copiado'],
  untranslated: ['Text with this mark is not translated.', 'Text mit dieser Marke ist nicht übersetzt.', 'Le texte portant cette marque n’est pas traduit.', 'Tekst met dit teken is niet vertaald.', 'El texto con esta marca no está traducido.'],
  module: ['Module', 'Modul', 'Module', 'Module', 'Módulo'],
  source: ['Source', 'Quelle', 'Source', 'Bron', 'Fuente'],
  revision: ['Revision', 'Revision', 'Révision', 'Revisie', 'Revisión'],

  // Members
  name: ['Name', 'Name', 'Nom', 'Naam', 'Nombre'],
  type: ['Type', 'Typ', 'Type', 'Type', 'Tipo'],
  value: ['Value', 'Wert', 'Valeur', 'Waarde', 'Valor'],
  default: ['Default', 'Vorgabe', 'Défaut', 'Standaard', 'Por defecto'],
  range: ['Range', 'Bereich', 'Plage', 'Bereik', 'Rango'],
  unit: ['Unit', 'Einheit', 'Unité', 'Eenheid', 'Unidad'],
  size: ['Size', 'Größe', 'Taille', 'Grootte', 'Tamaño'],
  description: ['Description', 'Beschreibung', 'Description', 'Beschrijving', 'Descripción'],
  constants: ['Constants', 'Konstanten', 'Constantes', 'Constanten', 'Constantes'],
  since: ['since', 'seit', 'depuis', 'sinds', 'desde'],
  deprecated: ['deprecated', 'veraltet', 'obsolète', 'verouderd', 'obsoleto'],
  documentedOnly: ['documented only', 'nur dokumentiert', 'documentation seule', 'alleen gedocumenteerd', 'solo documentado'],
  external: ['from another module', 'aus anderem Modul', 'd’un autre module', 'uit een andere module', 'de otro módulo'],

  // Wrappers
  nodes: ['Nodes', 'Knoten', 'Nœuds', 'Knopen', 'Nodos'],
  structure: ['Structure', 'Aufbau', 'Structure', 'Structuur', 'Estructura'],
  seeElsewhere: ['Its children are shown at another place.', 'Seine Kinder stehen an anderer Stelle.', 'Ses enfants figurent à un autre endroit.', 'De kinderen staan op een andere plaats.', 'Sus hijos se muestran en otro lugar.'],
  parents: ['Stands in', 'Steht in', 'Se place dans', 'Staat in', 'Aparece en'],
  topLevel: ['top level', 'oberste Ebene', 'premier niveau', 'hoogste niveau', 'nivel superior'],
  attributes: ['Attributes', 'Attribute', 'Attributs', 'Attributen', 'Atributos'],
  content: ['Text content', 'Textinhalt', 'Contenu textuel', 'Tekstinhoud', 'Contenido de texto'],
  ownText: ['own text', 'eigener Text', 'texte propre', 'eigen tekst', 'texto propio'],
  children: ['Children', 'Kindknoten', 'Enfants', 'Kinderen', 'Hijos'],
  occurs: ['How often', 'Wie oft', 'Occurrences', 'Hoe vaak', 'Cuántas veces'],
  required: ['required', 'Pflicht', 'obligatoire', 'verplicht', 'obligatorio'],
  readonly: ['read-only', 'nur lesbar', 'lecture seule', 'alleen-lezen', 'solo lectura'],
  anyAttribute: ['Other attributes are allowed too.', 'Weitere Attribute sind erlaubt.', 'D’autres attributs sont permis.', 'Andere attributen zijn ook toegestaan.', 'También se permiten otros atributos.'],
  anyChild: ['Other children are allowed too.', 'Weitere Kindknoten sind erlaubt.', 'D’autres enfants sont permis.', 'Andere kinderen zijn ook toegestaan.', 'También se permiten otros hijos.'],
  example: ['Example', 'Beispiel', 'Exemple', 'Voorbeeld', 'Ejemplo'],
  accessors: ['C accessors', 'Zugriff aus C', 'Accesseurs C', 'Toegang vanuit C', 'Acceso desde C'],

  // Objects
  object: ['object', 'Objekt', 'objet', 'object', 'objeto'],
  objects: ['Objects', 'Objekte', 'Objets', 'Objecten', 'Objetos'],
  interface: ['interface', 'Schnittstelle', 'interface', 'interface', 'interfaz'],
  interfaces: ['Interfaces', 'Schnittstellen', 'Interfaces', 'Interfaces', 'Interfaces'],
  handle: ['Handle', 'Zeigertyp', 'Type pointeur', 'Pointertype', 'Tipo puntero'],
  implements: ['Implements', 'Implementiert', 'Implémente', 'Implementeert', 'Implementa'],
  implementedBy: ['Implemented by', 'Implementiert von', 'Implémentée par', 'Geïmplementeerd door', 'Implementada por'],
  functions: ['Functions', 'Funktionen', 'Fonctions', 'Functies', 'Funciones'],
  inherited: ['Inherited from', 'Geerbt von', 'Hérité de', 'Geërfd van', 'Heredado de'],
  typedefs: ['Types', 'Typen', 'Types', 'Typen', 'Tipos'],
  macros: ['Macros', 'Makros', 'Macros', 'Macro’s', 'Macros'],
  structs: ['Structs', 'Strukturen', 'Structures', 'Structuren', 'Estructuras'],
  base: ['Base functions', 'Basisfunktionen', 'Fonctions de base', 'Basisfuncties', 'Funciones base'],
  'base.about': ['An object has these in its member base. Each object decides for itself how much of them it implements.', 'Ein Objekt hat sie in seinem Feld base. Jedes Objekt entscheidet selbst, wie viel davon es implementiert.', 'Un objet les possède dans son membre base. Chaque objet décide de ce qu’il en implémente.', 'Een object heeft deze in zijn veld base. Elk object bepaalt zelf hoeveel het ervan implementeert.', 'Un objeto las tiene en su miembro base. Cada objeto decide cuánto implementa de ellas.'],
  'base.del': ['Frees the instance and what it owns.', 'Gibt die Instanz frei, und was ihr gehört.', 'Libère l’instance et ce qu’elle possède.', 'Geeft de instantie vrij, en wat zij bezit.', 'Libera la instancia y lo que posee.'],
  'base.name': ['The name of the object’s type.', 'Der Name des Objekttyps.', 'Le nom du type de l’objet.', 'De naam van het objecttype.', 'El nombre del tipo del objeto.'],
  'base.serialize': ['The state of the instance as bytes, which the caller frees. Their number is put in size.', 'Der Zustand der Instanz als Bytes, die der Aufrufer freigibt. Ihre Anzahl steht danach in size.', 'L’état de l’instance en octets, que l’appelant libère. Leur nombre est placé dans size.', 'De toestand van de instantie als bytes, die de aanroeper vrijgeeft. Hun aantal komt in size.', 'El estado de la instancia en bytes, que libera quien llama. Su número se guarda en size.'],
  'base.deserialize': ['Restores the state that serialize gave.', 'Stellt den Zustand wieder her, den serialize geliefert hat.', 'Restaure l’état produit par serialize.', 'Herstelt de toestand die serialize gaf.', 'Restaura el estado que dio serialize.'],
  'base.toString': ['The instance as text. Free it with StrOp.free.', 'Die Instanz als Text. Mit StrOp.free freigeben.', 'L’instance sous forme de texte. À libérer avec StrOp.free.', 'De instantie als tekst. Vrijgeven met StrOp.free.', 'La instancia como texto. Se libera con StrOp.free.'],
  'base.count': ['How many instances exist.', 'Wie viele Instanzen es gibt.', 'Le nombre d’instances existantes.', 'Hoeveel instanties er bestaan.', 'Cuántas instancias existen.'],
  'base.clone': ['A copy of the instance, which the caller deletes.', 'Eine Kopie der Instanz, die der Aufrufer löscht.', 'Une copie de l’instance, que l’appelant supprime.', 'Een kopie van de instantie, die de aanroeper verwijdert.', 'Una copia de la instancia, que elimina quien llama.'],
  'base.equals': ['Whether two instances are equal.', 'Ob zwei Instanzen gleich sind.', 'Indique si deux instances sont égales.', 'Of twee instanties gelijk zijn.', 'Si dos instancias son iguales.'],
  'base.properties': ['The properties of the instance, usually as a node.', 'Die Eigenschaften der Instanz, meist als Knoten.', 'Les propriétés de l’instance, en général un nœud.', 'De eigenschappen van de instantie, meestal als knoop.', 'Las propiedades de la instancia, normalmente como nodo.'],
  'base.id': ['The identity of the instance.', 'Die Kennung der Instanz.', 'L’identifiant de l’instance.', 'De identiteit van de instantie.', 'El identificador de la instancia.'],
  'base.event': ['Hands an event to the instance.', 'Übergibt der Instanz ein Ereignis.', 'Transmet un événement à l’instance.', 'Geeft een gebeurtenis door aan de instantie.', 'Entrega un evento a la instancia.'],
} satisfies Record<string, readonly [en: string, de: string, fr: string, nl: string, es: string]>;

export type Label = keyof typeof LABELS;

export const LABEL_NAMES = Object.keys(LABELS) as readonly Label[];

/** What a description can give of a page: a label, or the title or the opening chapter in another language. */
export type PagePart = Label | 'title' | 'intro';

/** The id by which a description gives a part of the page. No name of a definition can have an `@`. */
export function reservedId(part: PagePart): string {
  return `@${part}`;
}

export const RESERVED_IDS: readonly string[] = (['title', 'intro', ...LABEL_NAMES] as const).map(reservedId);

/** Undefined unless the language, as `languageKey` spells it, is one of `LABEL_LANGUAGES`. */
export function builtInLabel(label: Label, language: string): string | undefined {
  return LABELS[label][LABEL_LANGUAGES.indexOf(language)];
}

export function englishLabel(label: Label): string {
  return LABELS[label][0];
}
