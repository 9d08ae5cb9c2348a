import { join } from 'node:path';
import { run } from './commands.js';
import { scratch } from './files.js';
import { once } from './suite.js';

/** What a suite that uses another locale needs. */
export const LOCALE_NEEDS = ['localedef', '/usr/share/i18n/locales/de_DE'];

/** Builds a locale, and gives the environment in which `setlocale` finds it, as `name` or as `""`. */
export function localeEnvironment(source: string, charset: string, name = source) {
  const LOCPATH = scratch();
  run(LOCPATH, ['localedef', '-i', source, '-f', charset, join(LOCPATH, name)]);
  // glibc never frees the path that it reads from LOCPATH.
  return { ...process.env, LOCPATH, LC_ALL: name, ASAN_OPTIONS: 'detect_leaks=0' };
}

/** An environment whose locale, `de`, has a decimal comma. */
export const decimalComma = once(() => localeEnvironment('de_DE', 'ISO-8859-1', 'de'));
