// The search. It reads the page itself, so it can find nothing that the page does not show.
const MAX_SHOWN = 50;
const box = document.querySelector('.search');
const input = box.querySelector('input');
const panel = box.querySelector('.found');
const list = box.querySelector('[role=listbox]');
const status = box.querySelector('[role=status]');
const entries = [];
let active = 0;

/** Without case and accents. */
const fold = (text) =>
  (/[^ -~]/.test(text) ? text.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : text).toLowerCase();
const all = (element, selector) => [...element.querySelectorAll(selector)];

/** `rank` orders the hits that fit equally well. */
function entry({ href, name, kind, owner = '', otherNames = [], text = '', rank }) {
  const names = [name, ...otherNames].filter(Boolean).map(fold);
  const ends = names.map((one) => one.slice(Math.max(one.lastIndexOf('.'), one.lastIndexOf('>', one.length - 2)) + 1));
  return { href, name, kind, owner, text, rank, names, ends, allNames: names.join(' '), words: fold(text) };
}

const textOf = (element, selector) =>
  all(element, selector)
    .map((one) => one.textContent.trim())
    .join(' ');

/** Its anchor, and the empty elements that give it further ones. */
function idsOf(element) {
  const ids = [element.id];
  let alias = (element.cells?.[0] ?? element).firstElementChild;
  for (; alias?.matches('span[id]'); alias = alias.nextElementSibling) ids.push(alias.id);
  return ids.filter((id) => !id.startsWith('@'));
}

function readChapters() {
  return all(document, '.intro > [id]').map((heading) => {
    let text = '';
    for (let next = heading.nextElementSibling; next && !next.id; next = next.nextElementSibling)
      text += next.textContent + ' ';
    return entry({ href: '#' + heading.id, name: heading.textContent, kind: box.dataset.chapter, text, rank: 0 });
  });
}

function readSection(section) {
  const name = textOf(section, 'h2 .name');
  const other = textOf(section, 'h2 small');
  const cNames = other ? other.split(', ') : [];
  const header = all(section, ':scope > .code u').map((one) => one.textContent.slice(1, -1));
  const handles = all(section, '.handle').map((one) => one.textContent);
  const found = [
    entry({
      href: '#' + section.id,
      name,
      kind: section.dataset.kind,
      owner: other || textOf(section, '.uses th code'),
      otherNames: [
        ...idsOf(section),
        ...cNames,
        ...handles,
        ...header.flatMap((path) => [path, path.split('/').pop()]),
      ],
      text: textOf(section, ':scope > .title, :scope > .text'),
      rank: 0,
    }),
  ];
  const title = other ? `${name} (${other})` : name;
  let kind = '';
  for (const member of all(section, '[data-kind], tr[id], .member, .calls a')) {
    if (member.dataset.kind) kind = member.dataset.kind;
    else if (member.localName === 'a') {
      const call = member.textContent;
      const otherNames = cNames.slice(1).map((alias) => call.replace(cNames[0], alias));
      const text = member.parentNode.className ? '' : member.parentNode.textContent;
      found.push(entry({ href: '#@c.' + call, name: call, kind, owner: name, otherNames, text, rank: 3 }));
    } else {
      const own = member.querySelector('.name')?.textContent ?? member.id;
      const text = textOf(member, ':scope > .text, :scope > td > div, :scope > dl .text');
      const otherNames = [...idsOf(member), ...(member.cells ? [`${name}.${own}`] : [])];
      const owner = member.closest('[data-owner]')?.dataset.owner ?? title;
      const rank = member.closest('.inherited') ? 2 : 1;
      found.push(entry({ href: '#' + member.id, name: own, kind, owner, otherNames, text, rank }));
    }
  }
  return found;
}

function readIndex() {
  return all(document, '.names a').map((link) => {
    const name = link.closest('div').firstChild.textContent;
    const owner = link.textContent === name && link.matches('.top') ? '' : link.textContent;
    const kind = link.parentNode.firstChild.textContent;
    const rank = link.matches('.top') ? 0 : 1;
    return entry({ href: link.getAttribute('href'), name, kind, owner, otherNames: [`${owner}.${name}`], rank });
  });
}

const isIndex = document.querySelector('.letters') !== null;
const unread = [
  isIndex ? readIndex : readChapters,
  ...all(document, 'main > section[class]').map((section) => () => readSection(section)),
].reverse();

/** A large page is read a little at a time while nothing else happens, so that the first key need not wait. */
function read(milliseconds) {
  const end = Date.now() + milliseconds;
  while (unread.length > 0 && Date.now() < end) for (const one of unread.pop()()) entries.push(one);
  if (unread.length > 0) setTimeout(() => read(20));
}

/** How far an entry is from one word of the query: from 0, its very name, to 5, its text. */
function distance({ names, ends, allNames, words }, term) {
  if (!allNames.includes(term)) return words.includes(term) ? 5 : Infinity;
  if (names.includes(term) || ends.includes(term)) return 0;
  if (ends.some((end) => end.startsWith(term))) return 1;
  if (ends.some((end) => end.includes(term))) return 2;
  return names.some((name) => name.startsWith(term)) ? 3 : 4;
}

/** An element with a text in which the words of the query are marked. A long text starts near the first. */
function marked(tag, text, terms) {
  const element = document.createElement(tag);
  const pattern = new RegExp(`(${terms.map((term) => term.replace(/[^\w\x80-\uffff]/g, '\\$&')).join('|')})`, 'i');
  const start = text.search(pattern) - 30;
  const shown = start > 30 ? '\u2026' + text.slice(start, start + 200) : text.slice(0, 200);
  for (const [index, piece] of shown.split(pattern).entries()) {
    element.append(index % 2 ? Object.assign(document.createElement('mark'), { textContent: piece }) : piece);
  }
  return element;
}

function option({ href, name, kind, owner, text }, index, terms) {
  const link = Object.assign(document.createElement('a'), { href, id: `@results.${index}`, tabIndex: -1 });
  const badge = Object.assign(document.createElement('b'), { className: 'badge', textContent: kind });
  link.setAttribute('role', 'option');
  link.append(marked('code', name, terms), ' ', badge, ' ', marked('small', owner, terms), marked('span', text, terms));
  return link;
}

function select(index) {
  const options = [...list.children];
  active = (index + options.length) % options.length;
  for (const [at, one] of options.entries()) one.setAttribute('aria-selected', at === active);
  if (options[active]) input.setAttribute('aria-activedescendant', options[active].id);
  else input.removeAttribute('aria-activedescendant');
  options[active]?.scrollIntoView({ block: 'nearest' });
}

function show(isOpen) {
  panel.hidden = !isOpen;
  input.setAttribute('aria-expanded', isOpen && !list.hidden);
  if (!isOpen) input.removeAttribute('aria-activedescendant');
}

/** The entries that all the words match, the best first. */
function matching(words) {
  const terms = words.map(fold);
  const found = [];
  for (const one of entries) {
    const score = terms.reduce((sum, term) => sum + distance(one, term), 0);
    // An accessor has the name of its member in it, and would crowd out what has that name itself.
    if (score < Infinity) found.push({ one, score: one.rank === 3 && score > 0 ? score + 2 : score });
  }
  found.sort((a, b) => a.score - b.score || a.one.rank - b.one.rank || a.one.name.length - b.one.name.length);
  return found.map(({ one }) => one);
}

/** For a line of C or XML: what it calls or includes, or else what it names. `item->getId` is found as `getId`. */
function inCode(line) {
  const named = (path) => {
    const steps = fold(path).split(/\.(?!h$)|->/);
    for (let from = 0; from < steps.length; from++) {
      const name = from === 0 ? fold(path) : steps.slice(from).join('.');
      const found = entries.filter(({ names, ends }) => names.includes(name) || ends.includes(name));
      if (found.length > 0) return found.sort((a, b) => a.rank - b.rank);
    }
    return [];
  };
  const paths = [...line.matchAll(/((?:[\w/]|[.-](?=\w)|->)+)(\s*\(|(?<=\.h))?/g)].slice(0, 20);
  const calls = paths.filter(
    ([, path, mark]) => mark !== undefined && !/^(?:if|for|while|switch|return|sizeof)$/.test(path),
  );
  const hits = (some) => [...new Set(some.flatMap(([, path]) => named(path.replace(/^\//, ''))))];
  const called = hits(calls);
  return called.length > 0 ? called : hits(paths);
}

function search() {
  read(Infinity);
  const typed = input.value.split(/\s+/).filter(Boolean);
  if (typed.length === 0) return show(false);
  let found = matching(typed);
  if (/[(<>;#=*"]/.test(input.value)) found = [...new Set([...inCode(input.value), ...found])];
  if (found.length === 0 && isIndex) {
    const href = document.querySelector('.home').getAttribute('href').replace(/#.*/, '');
    const query = `?search=${encodeURIComponent(input.value)}`;
    found = [{ href: href + query, name: input.value, kind: box.dataset.page, owner: '', text: '' }];
  }
  list.replaceChildren(...found.slice(0, MAX_SHOWN).map((one, index) => option(one, index, typed)));
  list.hidden = found.length === 0;
  const count = found.length > MAX_SHOWN ? `${MAX_SHOWN} / ${found.length}` : found.length;
  status.textContent = list.hidden ? status.dataset.none : `${status.dataset.some}: ${count}`;
  show(true);
  select(0);
}

box.hidden = false;
input.addEventListener('input', search);
input.addEventListener('focus', search);
input.addEventListener('blur', () => show(false));
// The field keeps the focus, and so the list stays, until the click is done.
panel.addEventListener('mousedown', (event) => event.preventDefault());
list.addEventListener('click', () => input.blur());
input.addEventListener('keydown', (event) => {
  if (event.isComposing) return;
  if (event.key === 'Escape') input.blur();
  else if (panel.hidden) return;
  else if (event.key === 'ArrowDown') select(active + 1);
  else if (event.key === 'ArrowUp') select(active - 1);
  else if (event.key === 'Enter') list.children[active]?.click();
  else return;
  event.preventDefault();
});
document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === input || event.metaKey || (event.ctrlKey && !event.altKey)) return;
  event.preventDefault();
  input.focus();
  input.select();
});

setTimeout(() => read(20));
// The index has only names, and passes on to the page what it does not find.
const asked = new window.URLSearchParams(location.search).get('search');
if (asked && !location.hash) {
  input.value = asked;
  input.focus();
  search();
}
