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
  formerly: ['formerly', 'früher', 'anciennement', 'voorheen', 'antes'],
  documentedOnly: ['documented only', 'nur dokumentiert', 'documentation seule', 'alleen gedocumenteerd', 'solo documentado'],
  external: ['from another module', 'aus anderem Modul', 'd’un autre module', 'uit een andere module', 'de otro módulo'],

  // Wrappers
  nodes: ['Nodes', 'Knoten', 'Nœuds', 'Knopen', 'Nodos'],
  structure: ['Structure', 'Aufbau', 'Structure', 'Structuur', 'Estructura'],
  seeElsewhere: ['Its children are shown at another place.', 'Seine Kinder stehen an anderer Stelle.', 'Ses enfants figurent à un autre endroit.', 'De kinderen staan op een andere plaats.', 'Sus hijos se muestran en otro lugar.'],
  parents: ['Allowed in', 'Erlaubt in', 'Permis dans', 'Toegestaan in', 'Permitido en'],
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
  members: ['Members of', 'Elemente von', 'Membres de', 'Leden van', 'Miembros de'],
  'accessors.about': ['Each node has a wrapper. Here W stands for its name, x for an attribute and c for a child.', 'Jeder Knoten hat einen Wrapper. Hier steht W für dessen Namen, x für ein Attribut und c für einen Kindknoten.', 'Chaque nœud a un wrapper. Ici, W désigne son nom, x un attribut et c un enfant.', 'Elke knoop heeft een wrapper. Hier staat W voor zijn naam, x voor een attribuut en c voor een kind.', 'Cada nodo tiene un wrapper. Aquí W representa su nombre, x un atributo y c un hijo.'],
  'accessors.name': ['The name of the node in documents.', 'Der Name des Knotens in Dokumenten.', 'Le nom du nœud dans les documents.', 'De naam van de knoop in documenten.', 'El nombre del nodo en los documentos.'],
  'accessors.remark': ['What the definition says of the node.', 'Was die Definition über den Knoten sagt.', 'Ce que la définition dit du nœud.', 'Wat de definitie over de knoop zegt.', 'Lo que la definición dice del nodo.'],
  'accessors.required': ['Whether the node is required.', 'Ob der Knoten Pflicht ist.', 'Indique si le nœud est obligatoire.', 'Of de knoop verplicht is.', 'Si el nodo es obligatorio.'],
  'accessors.cardinality': ['How often the node may occur.', 'Wie oft der Knoten vorkommen darf.', 'Combien de fois le nœud peut figurer.', 'Hoe vaak de knoop mag voorkomen.', 'Cuántas veces puede aparecer el nodo.'],
  'accessors.dump': ['Checks one node, traces its faults and resets optional values that are out of range. True if it is acceptable.', 'Prüft einen Knoten, protokolliert Fehler und setzt optionale Werte außerhalb ihres Bereichs zurück. True, wenn er gültig ist.', 'Vérifie un nœud, trace ses défauts et réinitialise les valeurs facultatives hors plage. True s’il est acceptable.', 'Controleert één knoop, logt fouten en herstelt optionele waarden buiten hun bereik. True als hij geldig is.', 'Comprueba un nodo, registra sus fallos y restablece los valores opcionales fuera de rango. True si es aceptable.'],
  'accessors.inst': ['A new, empty node. Add it to a parent, or delete it with base.del.', 'Ein neuer, leerer Knoten. In einen Elternknoten einfügen oder mit base.del löschen.', 'Un nouveau nœud vide. À ajouter à un parent, ou à supprimer avec base.del.', 'Een nieuwe, lege knoop. Voeg hem aan een ouder toe, of verwijder hem met base.del.', 'Un nodo nuevo y vacío. Se añade a un padre o se elimina con base.del.'],
  'accessors.validate': ['Checks the whole subtree, changes nothing and gives the number of errors. report may be NULL.', 'Prüft den ganzen Teilbaum, ändert nichts und liefert die Zahl der Fehler. report darf NULL sein.', 'Vérifie tout le sous-arbre, ne modifie rien et renvoie le nombre d’erreurs. report peut être NULL.', 'Controleert de hele deelboom, wijzigt niets en geeft het aantal fouten. report mag NULL zijn.', 'Comprueba todo el subárbol, no cambia nada y devuelve el número de errores. report puede ser NULL.'],
  'accessors.get': ['The value, or its default where it is absent or node is NULL. For a bool this is isx.', 'Der Wert, oder seine Vorgabe, wenn er fehlt oder node NULL ist. Bei bool heißt die Funktion isx.', 'La valeur, ou celle par défaut si elle manque ou si node est NULL. Pour un bool, c’est isx.', 'De waarde, of de standaardwaarde als zij ontbreekt of node NULL is. Voor een bool heet dit isx.', 'El valor, o el predeterminado si falta o si node es NULL. Para un bool se llama isx.'],
  'accessors.set': ['Sets the value. A NULL string removes it.', 'Setzt den Wert. NULL als Zeichenkette entfernt ihn.', 'Définit la valeur. Une chaîne NULL la supprime.', 'Zet de waarde. NULL als tekenreeks verwijdert haar.', 'Establece el valor. Una cadena NULL lo elimina.'],
  'accessors.first': ['The first such child, or NULL.', 'Der erste solche Kindknoten, oder NULL.', 'Le premier enfant de ce nom, ou NULL.', 'Het eerste kind met die naam, of NULL.', 'El primer hijo con ese nombre, o NULL.'],
  'accessors.next': ['The one after child, or NULL.', 'Der nächste nach child, oder NULL.', 'Celui qui suit child, ou NULL.', 'Het volgende na child, of NULL.', 'El siguiente a child, o NULL.'],
  'accessors.replace': ['Puts child, which node then owns, in place of the first and frees that. NULL only removes.', 'Ersetzt den ersten durch child, das dann node gehört, und gibt ihn frei. NULL entfernt nur.', 'Met child, qui appartient alors à node, à la place du premier et libère celui-ci. NULL ne fait que supprimer.', 'Zet child, dat dan van node is, in de plaats van het eerste en geeft dat vrij. NULL verwijdert alleen.', 'Pone child, que pasa a ser de node, en lugar del primero y libera este. NULL solo elimina.'],
  'accessors.add': ['Appends child, which node then owns.', 'Hängt child an, das dann node gehört.', 'Ajoute child, qui appartient alors à node.', 'Voegt child toe, dat dan van node is.', 'Añade child, que pasa a ser de node.'],

  // Kinds of things, in the search and the index
  'kind.node': ['node', 'Knoten', 'nœud', 'knoop', 'nodo'],
  'kind.element': ['element', 'Element', 'élément', 'element', 'elemento'],
  'kind.attribute': ['attribute', 'Attribut', 'attribut', 'attribuut', 'atributo'],
  'kind.text': ['text', 'Text', 'texte', 'tekst', 'texto'],
  'kind.child': ['child', 'Kindknoten', 'enfant', 'kind', 'hijo'],
  'kind.constant': ['constant', 'Konstante', 'constante', 'constante', 'constante'],
  'kind.accessor': ['accessor', 'Zugriffsfunktion', 'accesseur', 'toegangsfunctie', 'función de acceso'],
  'kind.function': ['function', 'Funktion', 'fonction', 'functie', 'función'],
  'kind.field': ['field', 'Feld', 'champ', 'veld', 'campo'],
  'kind.struct': ['struct', 'Struktur', 'structure', 'structuur', 'estructura'],
  'kind.macro': ['macro', 'Makro', 'macro', 'macro', 'macro'],
  'kind.type': ['type', 'Typ', 'type', 'type', 'tipo'],
  'kind.valueType': ['value type', 'Werttyp', 'type de valeur', 'waardetype', 'tipo de valor'],
  'kind.chapter': ['chapter', 'Kapitel', 'chapitre', 'hoofdstuk', 'capítulo'],
  searchPage: ['Search the whole reference', 'In der ganzen Referenz suchen', 'Chercher dans toute la référence', 'In de hele referentie zoeken', 'Buscar en toda la referencia'],

  // Schemas. A value takes the place of {}.
  elements: ['Elements', 'Elemente', 'Éléments', 'Elementen', 'Elementos'],
  valueTypes: ['Value types', 'Werttypen', 'Types de valeurs', 'Waardetypen', 'Tipos de valores'],
  namespace: ['Namespace', 'Namensraum', 'Espace de noms', 'Naamruimte', 'Espacio de nombres'],
  documentRoot: ['root of a document', 'Wurzel eines Dokuments', 'racine d’un document', 'wortel van een document', 'raíz de un documento'],
  typeName: ['Type name', 'Typname', 'Nom du type', 'Typenaam', 'Nombre del tipo'],
  sameAs: ['Same content as', 'Gleicher Inhalt wie', 'Même contenu que', 'Zelfde inhoud als', 'Mismo contenido que'],
  restricts: ['Restricts', 'Schränkt ein', 'Restreint', 'Beperkt', 'Restringe'],
  derivedTypes: ['Derived types', 'Abgeleitete Typen', 'Types dérivés', 'Afgeleide typen', 'Tipos derivados'],
  allows: ['Allows', 'Erlaubt', 'Permet', 'Staat toe', 'Permite'],
  abstract: ['abstract', 'abstrakt', 'abstrait', 'abstract', 'abstracto'],
  fixed: ['fixed', 'fest', 'fixe', 'vast', 'fijo'],
  nillable: ['may be nil', 'darf nil sein', 'peut être nil', 'mag nil zijn', 'puede ser nil'],
  inDerived: ['only in derived types', 'nur in abgeleiteten Typen', 'types dérivés seulement', 'alleen in afgeleide typen', 'solo en tipos derivados'],
  mixed: ['Text may stand between the children.', 'Zwischen den Kindknoten darf Text stehen.', 'Du texte peut figurer entre les enfants.', 'Tussen de kinderen mag tekst staan.', 'Puede haber texto entre los hijos.'],
  'group.sequence': ['in this order', 'in dieser Reihenfolge', 'dans cet ordre', 'in deze volgorde', 'en este orden'],
  'group.choice': ['one of', 'eines von', 'au choix', 'een van', 'uno de'],
  'group.all': ['in any order', 'in beliebiger Reihenfolge', 'dans un ordre quelconque', 'in willekeurige volgorde', 'en cualquier orden'],
  asText: ['As text', 'Als Text', 'En texte', 'Als tekst', 'Como texto'],
  anyElement: ['any element', 'beliebiges Element', 'tout élément', 'elk element', 'cualquier elemento'],
  anyNamespace: ['in any namespace', 'in jedem Namensraum', 'dans tout espace de noms', 'in elke naamruimte', 'en cualquier espacio de nombres'],
  inNamespace: ['in {}', 'in {}', 'dans {}', 'in {}', 'en {}'],
  notInNamespace: ['in any namespace except {}', 'in jedem Namensraum außer {}', 'dans tout espace de noms sauf {}', 'in elke naamruimte behalve {}', 'en cualquier espacio de nombres salvo {}'],
  noNamespace: ['the empty namespace', 'leerer Namensraum', 'l’espace de noms vide', 'de lege naamruimte', 'el espacio de nombres vacío'],
  'process.strict': ['must be declared', 'muss deklariert sein', 'doit être déclaré', 'moet gedeclareerd zijn', 'debe estar declarado'],
  'process.lax': ['checked if it is declared', 'geprüft, falls deklariert', 'vérifié s’il est déclaré', 'gecontroleerd indien gedeclareerd', 'se comprueba si está declarado'],
  'process.skip': ['not checked', 'nicht geprüft', 'non vérifié', 'niet gecontroleerd', 'no se comprueba'],
  minInclusive: ['at least {}', 'mindestens {}', 'au moins {}', 'minstens {}', 'al menos {}'],
  minExclusive: ['above {}', 'über {}', 'supérieur à {}', 'boven {}', 'mayor que {}'],
  maxInclusive: ['at most {}', 'höchstens {}', 'au plus {}', 'hoogstens {}', 'como máximo {}'],
  maxExclusive: ['below {}', 'unter {}', 'inférieur à {}', 'onder {}', 'menor que {}'],
  exactly: ['exactly {}', 'genau {}', 'exactement {}', 'precies {}', 'exactamente {}'],
  characters: ['length in characters: {}', 'Länge in Zeichen: {}', 'longueur en caractères : {}', 'lengte in tekens: {}', 'longitud en caracteres: {}'],
  bytes: ['length in bytes: {}', 'Länge in Bytes: {}', 'longueur en octets : {}', 'lengte in bytes: {}', 'longitud en bytes: {}'],
  items: ['number of items: {}', 'Zahl der Einträge: {}', 'nombre d’éléments : {}', 'aantal items: {}', 'número de elementos: {}'],
  totalDigits: ['digits: at most {}', 'Ziffern: höchstens {}', 'chiffres : au plus {}', 'cijfers: hoogstens {}', 'dígitos: como máximo {}'],
  fractionDigits: ['digits after the point: at most {}', 'Nachkommastellen: höchstens {}', 'décimales : au plus {}', 'decimalen: hoogstens {}', 'decimales: como máximo {}'],
  pattern: ['matches {}', 'passt auf {}', 'correspond à {}', 'voldoet aan {}', 'coincide con {}'],
  oneOf: ['one of {}', 'eines von {}', 'parmi {}', 'een van {}', 'uno de {}'],
  more: ['and {} more', 'und {} weitere', 'et {} autres', 'en nog {}', 'y {} más'],
  listOf: ['a list, with spaces between, of {}', 'eine Liste, durch Leerzeichen getrennt, von {}', 'une liste, séparée par des espaces, de {}', 'een lijst, gescheiden door spaties, van {}', 'una lista, separada por espacios, de {}'],
  or: ['or', 'oder', 'ou', 'of', 'o'],
  suchAs: ['such as {}', 'etwa {}', 'par exemple {}', 'zoals {}', 'por ejemplo {}'],
  hex: ['may be written as {}', 'darf als {} geschrieben werden', 'peut s’écrire {}', 'mag als {} worden geschreven', 'puede escribirse como {}'],

  // Objects
  object: ['object', 'Objekt', 'objet', 'object', 'objeto'],
  objects: ['Objects', 'Objekte', 'Objets', 'Objecten', 'Objetos'],
  interface: ['interface', 'Schnittstelle', 'interface', 'interface', 'interfaz'],
  interfaces: ['Interfaces', 'Schnittstellen', 'Interfaces', 'Interfaces', 'Interfaces'],
  handle: ['Handle', 'Zeigertyp', 'Type pointeur', 'Pointertype', 'Tipo puntero'],
  implements: ['Implements', 'Implementiert', 'Implémente', 'Implementeert', 'Implementa'],
  implementedBy: ['Implemented by', 'Implementiert von', 'Implémentée par', 'Geïmplementeerd door', 'Implementada por'],
  extends: ['Extends', 'Erweitert', 'Étend', 'Breidt uit', 'Extiende'],
  extendedBy: ['Extended by', 'Erweitert von', 'Étendu par', 'Uitgebreid door', 'Extendido por'],
  overrides: ['overrides', 'überschreibt', 'redéfinit', 'overschrijft', 'redefine'],
  derived: ['derived', 'abgeleitet', 'dérivé', 'afgeleid', 'derivado'],
  ordered: ['order as written', 'Reihenfolge wie geschrieben', 'ordre d’écriture', 'volgorde zoals geschreven', 'en el orden escrito'],
  fields: ['Fields', 'Felder', 'Champs', 'Velden', 'Campos'],
  list: ['list', 'Liste', 'liste', 'lijst', 'lista'],
  map: ['map', 'Map', 'dictionnaire', 'map', 'mapa'],
  key: ['key', 'Schlüssel', 'clé', 'sleutel', 'clave'],
  owned: ['owned', 'im Besitz', 'possédé', 'in eigendom', 'propio'],
  transient: ['transient', 'flüchtig', 'transitoire', 'vluchtig', 'transitorio'],
  enum: ['enum', 'Aufzählung', 'énumération', 'opsomming', 'enumeración'],
  enums: ['Enums', 'Aufzählungen', 'Énumérations', 'Opsommingen', 'Enumeraciones'],
  'enum.toName': ['The name of a value, which nobody frees. NULL if it has none.', 'Der Name eines Werts; er wird nicht freigegeben. NULL, wenn es keinen gibt.', 'Le nom d’une valeur, à ne pas libérer. NULL si elle n’en a pas.', 'De naam van een waarde, die niemand vrijgeeft. NULL als er geen is.', 'El nombre de un valor, que nadie libera. NULL si no tiene.'],
  'enum.fromName': ['Finds the value of a name, in exact case. False if there is none.', 'Sucht den Wert zu einem Namen, in genauer Schreibweise. False, wenn es keinen gibt.', 'Trouve la valeur d’un nom, en respectant la casse. False s’il n’y en a pas.', 'Zoekt de waarde bij een naam, hoofdlettergevoelig. False als er geen is.', 'Busca el valor de un nombre, distinguiendo mayúsculas. False si no hay ninguno.'],
  mock: ['Mock', 'Mock', 'Doublure de test', 'Mock', 'Doble de prueba'],
  'mock.about': ['A test double. For each function f it has f.calls, the arguments in f.last, and the f.result to give.', 'Ein Testdouble. Für jede Funktion f hat es f.calls, die Argumente in f.last und das zu liefernde f.result.', 'Une doublure de test. Pour chaque fonction f, elle a f.calls, les arguments dans f.last et le f.result à renvoyer.', 'Een testdubbel. Voor elke functie f heeft het f.calls, de argumenten in f.last en het terug te geven f.result.', 'Un doble de prueba. Para cada función f tiene f.calls, los argumentos en f.last y el f.result que devuelve.'],
  'mock.init': ['Sets up a mock with no calls and all results zero, and gives its interface.', 'Richtet einen Mock ohne Aufrufe und mit allen Ergebnissen null ein und liefert seine Schnittstelle.', 'Prépare une doublure sans appels, aux résultats nuls, et renvoie son interface.', 'Zet een mock op zonder aanroepen en met alle resultaten nul, en geeft zijn interface.', 'Prepara un doble sin llamadas y con todos los resultados a cero, y devuelve su interfaz.'],
  'mock.clear': ['Frees the strings that a mock has copied.', 'Gibt die Zeichenketten frei, die ein Mock kopiert hat.', 'Libère les chaînes que la doublure a copiées.', 'Geeft de tekenreeksen vrij die een mock heeft gekopieerd.', 'Libera las cadenas que el doble ha copiado.'],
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
