// The search. It reads the page itself, so it can find nothing that the page does not show.
const MAX_SHOWN = 50;
const box = document.querySelector('.search');
const input = box.querySelector('input');
const panel = box.querySelector('.found');
const list = box.querySelector('[role=listbox]');
const status = box.querySelector('[role=status]');
let entries;
let active = 0;

/** Without case and accents. */
const fold = (text) =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
const all = (element, selector) => [...element.querySelectorAll(selector)];

function entry(href, name, owner, otherNames, text, rank) {
  const names = [name, ...otherNames].map(fold);
  const ends = names.map((one) => one.split(/\.|->/).pop());
  return { href, name, owner, text, rank, names, ends, allNames: names.join(' '), words: fold(text) };
}

function readPage() {
  const calls = new Map();
  for (const link of all(document, '.calls a')) {
    const id = link.getAttribute('href').slice(1);
    if (!id.startsWith('@')) calls.set(id, [...(calls.get(id) ?? []), link.textContent]);
  }
  const textOf = (element, selector) =>
    all(element, selector)
      .map((one) => one.textContent.trim())
      .join(' ');
  const idsOf = (element) =>
    [element, ...all(element, ':scope > span[id], :scope > th > span[id]')].map(({ id }) => id);
  const chapters = all(document, '.intro > [id]').map((heading) => {
    let text = '';
    for (let next = heading.nextElementSibling; next && !next.id; next = next.nextElementSibling)
      text += next.textContent + ' ';
    return entry('#' + heading.id, heading.textContent, '', [], text, 0);
  });
  const sections = all(document, 'main > section[class]').flatMap((section) => {
    const name = textOf(section, 'h2 .name');
    const other = textOf(section, 'h2 small');
    const names = [...idsOf(section), ...other.split(', ')];
    const members = all(section, 'tr[id], .member').map((member) => {
      const own = member.querySelector('.name')?.textContent ?? member.id;
      const isRow = member.matches('.node tr');
      const text = textOf(member, ':scope > .text, :scope > td > div, :scope > dl .text');
      const rank = member.closest('.inherited') ? 2 : 1;
      return entry(
        '#' + member.id,
        isRow ? `${name}.${own}` : own,
        isRow ? other : name,
        [...idsOf(member), ...(calls.get(member.id) ?? [])],
        text,
        rank,
      );
    });
    return [
      entry('#' + section.id, name, other, names, textOf(section, ':scope > .title, :scope > .text'), 0),
      ...members,
    ];
  });
  return [...chapters, ...sections];
}

function readIndex() {
  return all(document, '.names a').map((link) => {
    const name = link.closest('div').firstChild.textContent;
    const owner = link.matches('.top') ? '' : link.textContent;
    return entry(link.getAttribute('href'), name, owner, [`${owner}.${name}`], '', owner ? 1 : 0);
  });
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

function option({ href, name, owner, text }, index, terms) {
  const link = Object.assign(document.createElement('a'), { href, id: `@results.${index}`, tabIndex: -1 });
  link.setAttribute('role', 'option');
  link.append(marked('code', name, terms), ' ', marked('small', owner, terms), marked('span', text, terms));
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

function search() {
  entries ??= document.querySelector('.letters') ? readIndex() : readPage();
  const typed = input.value.split(/\s+/).filter(Boolean);
  if (typed.length === 0) return show(false);
  const terms = typed.map(fold);
  const found = entries
    .map((one) => ({ one, score: terms.reduce((sum, term) => sum + distance(one, term), 0) }))
    .filter(({ score }) => score < Infinity)
    .sort((a, b) => a.score - b.score || a.one.rank - b.one.rank || a.one.name.length - b.one.name.length);
  list.replaceChildren(...found.slice(0, MAX_SHOWN).map(({ one }, index) => option(one, index, typed)));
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
