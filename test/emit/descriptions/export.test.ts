import * as assert from 'uvu/assert';
import { exportDescriptions } from '../../../src/emit/descriptions/export.js';
import { readDescriptions } from '../../../src/model/descriptions/read.js';
import { Reporter } from '../../../src/base/diagnostics/reporter.js';
import { documentedItems } from '../../../src/model/wrappers/model.js';
import { loadDefinition } from '../../../src/generate/load.js';
import { codes, wrappers } from '../../support/generate.js';
import { describe } from '../../support/suite.js';

const DEFINITION = `<w modulename="app">
  <lc wrappername="Loc" remark="A -- &quot;loco&quot; &amp; &lt;more&gt;&#10;Second line.">
    <var name="state" remark="The state."/><const name="STATE" val="x"/>
  </lc>
</w>`;

function exported(languages: string[], old?: string) {
  const reporter = new Reporter();
  const set = loadDefinition({ path: 'wrapper.xml', content: DEFINITION }, {}, reporter);
  const descriptions = readDescriptions(old ? [{ path: 'old.xml', content: old }] : [], reporter);
  return { text: exportDescriptions(documentedItems(set), descriptions, languages, reporter), codes: codes(reporter) };
}

function textsOf(content: string) {
  const descriptions = readDescriptions([{ path: 'new.xml', content }], new Reporter());
  return descriptions.flatMap(({ id, translations }) =>
    [...translations].map(([key, { text }]) => `${id} ${key} ${text}`),
  );
}

describe('exporting descriptions', (test) => {
  test('gives every id with its source text and a place for the language', () => {
    const { text } = exported(['de']);
    assert.fixture(
      text,
      `<?xml version="1.0" encoding="UTF-8"?>
<descriptions>
  <description id="lc" source="A -- &quot;loco&quot; &amp; &lt;more&gt;&#10;Second line.">
    <de text=""/>
  </description>
  <description id="lc.state" source="The state.">
    <de text=""/>
  </description>
  <description id="lc.const.STATE">
    <de text=""/>
  </description>
</descriptions>
`,
    );
    const filled = text.replace('text=""', 'text="Lok"');
    assert.equal(
      codes(wrappers(DEFINITION, { languages: ['de'], descriptions: [{ path: 'd', content: filled }] })),
      [],
    );
  });

  test('keeps every text, and gives the same again', () => {
    const old = `<d>
      <description id="LOC.state"><fr>Ligne 1
        Ligne 2</fr><de text="Zustand&#9;&lt;1&gt;"/></description>
      <description id="lc"><de text="Lok"/></description>
      <description id="Loc"><de text="Verdeckt"/><nl text="Loc"/></description>
      <description id="Gone.away"><es text="Ido"/></description>
      <description id="@search"><de text="Finden"/></description>
      <description id="@title"><de text="Titel"/></description>
    </d>`;
    const first = exported(['de'], old);
    assert.equal(first.codes, ['unknown-id']);
    assert.equal(textsOf(first.text), [
      'lc de Lok',
      'lc nl Loc',
      'lc.state de Zustand\t<1>',
      'lc.state fr Ligne 1\nLigne 2',
      'lc.const.STATE de Zustand\t<1>',
      'lc.const.STATE fr Ligne 1\nLigne 2',
      '@search de Finden',
      'Loc de Verdeckt',
      'Gone.away es Ido',
      '@title de Titel',
    ]);
    assert.fixture(exported(['de'], first.text).text, first.text);
  });

  test('offers the labels only for a language that has none', () => {
    assert.not.match(exported(['de-CH']).text, '@search');
    const { text } = exported(['de', 'it']);
    assert.match(text, '<description id="@search" source="Search">\n    <it text=""/>\n  </description>');
    assert.equal(exported(['de', 'it'], text), { text, codes: [] });
  });
});
