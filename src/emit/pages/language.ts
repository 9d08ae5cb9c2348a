import { languageKey } from '../../model/descriptions/read.js';
import { fallbackChain } from '../../model/descriptions/texts.js';
import type { Context } from '../context.js';

const RIGHT_TO_LEFT = /^(?:ar|arc|ckb|dv|fa|he|iw|ks|nqo|prs|ps|sd|syr|ug|ur|yi)(?:-|$)/;
const RIGHT_TO_LEFT_SCRIPT = /^(?:adlm|arab|hebr|nkoo|rohg|syrc|thaa)$/;

export function directionOf(language: string): 'ltr' | 'rtl' {
  const key = languageKey(language);
  const script = /^[a-z]+-([a-z]{4})(?:-|$)/.exec(key)?.[1];
  return (script ? RIGHT_TO_LEFT_SCRIPT.test(script) : RIGHT_TO_LEFT.test(key)) ? 'rtl' : 'ltr';
}

/** A language as the `lang` attribute wants it. */
export function languageTag(language: string): string {
  return language.replaceAll('_', '-');
}

/**
 * The language that remarks are taken to be in. No definition says so, but a first language without any description
 * can only be that of the remarks, unless it is the one language that description files were given for.
 */
export function remarkLanguage({ languages, texts }: Context): string {
  const [first = 'en'] = languages;
  const described = texts.languages;
  const isDescribed = fallbackChain(first).some((key) => described.includes(key));
  return !isDescribed && (described.length === 0 || languages.length > 1) ? first : 'en';
}
