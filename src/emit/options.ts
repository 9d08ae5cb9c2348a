import type { WarningOptions } from '../base/diagnostics/diagnostic.js';
import type { ReadFile, Source } from '../base/source.js';

/** The options that both generators have. */
export interface GeneratorOptions extends WarningOptions {
  /** One page is written for each. The first is the language of the comments in the C. Default: `['en']`. */
  readonly languages?: readonly string[];
  /** Description files; a later one overrides an earlier one. */
  readonly descriptions?: readonly Source[];
  /** False leaves out the reference pages. */
  readonly docs?: boolean;
  /** Adds `_` to the name of a file that Windows keeps for a device: `aux_.h`. */
  readonly portableNames?: boolean;
  /** A licence header for the generated C: plain text, or a C comment. */
  readonly banner?: string;
  /** Styles to add to the pages. */
  readonly css?: string;
  /** Other definitions, whose types and nodes the pages link to. Their modules must lie beside this one. */
  readonly linkDocs?: readonly Source[];
  /** Reads the files that the definition names: its intro, and definitions with interfaces. Without it there are none. */
  readonly readFile?: ReadFile;
}

export interface OgenOptions extends GeneratorOptions {
  /** The folder that the path in `interface="$PATH:Name"` is tried under first. Default: `./`. */
  readonly mountpoint?: string;
}

export interface OpenApiOptions
  extends WarningOptions, Pick<OgenOptions, 'languages' | 'descriptions' | 'readFile' | 'mountpoint'> {
  /** The name of the one service to describe. Default: all. */
  readonly service?: string;
}

export interface ValidateOptions extends WarningOptions {
  /** Reads the files that a schema includes or imports, and a `catalog.xml` beside it. Without it there are none. */
  readonly readFile?: ReadFile;
  /** OASIS catalogs, for a schema that names other files by their URL. */
  readonly catalogs?: readonly Source[];
  /** A required value may be absent if the definition gives it a default. */
  readonly withDefaults?: boolean;
}

export interface WgenOptions extends GeneratorOptions, Pick<ValidateOptions, 'catalogs'> {
  /** The name of the module. By default that of the definition, or for a schema that of its root element. */
  readonly module?: string;
  /** Shows nodes with `public="false"` in the reference too. */
  readonly all?: boolean;
  /** Makes the C compiler warn where a program uses what is `deprecated`. */
  readonly warnDeprecated?: boolean;
  /** Gives plain structs in place of the wrappers. */
  readonly structs?: boolean;
  /** For structs: `text` keeps the digits of every `xs:decimal`. Default: `double`. */
  readonly decimal?: 'double' | 'text';
  /** For structs: gives smaller tables, which `owgen runtime --for` can fit a runtime to. */
  readonly small?: boolean;
}
