// The reader's place: it is marked in the sidebar, and kept over a reload, Back and a change of language.
const bar = document.querySelector('.bar');
const sidebar = document.querySelector('.sidebar');
const sections = [...document.querySelectorAll('main > section')];
const folds = [...document.querySelectorAll('details')];
const startsOpen = folds.map(({ open }) => open);
/** The room that the heading of a table takes under the bar. */
const HEADING = 32;

const topOf = (element) => element.getBoundingClientRect().top;

/** The index of the last of these, which are in the order of the page, that starts above a line; else 0. */
function lastAbove(elements, line) {
  let [low, high] = [0, elements.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (topOf(elements[middle]) <= line) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** What the reader has jumped to, while that is near the top; else the first thing with an anchor that is in sight. */
function currentMark() {
  const line = bar.offsetHeight;
  const target = document.querySelector(':target');
  if (target && topOf(target) >= line - 2 && topOf(target) < window.innerHeight / 3) return target;
  const section = sections[lastAbove(sections, line + HEADING)];
  const marks = [section, ...section.querySelectorAll('h2[id], .member, tr[id]')];
  const at = lastAbove(marks, line + HEADING - 2);
  const isCovered = marks[at].localName === 'tr' || topOf(marks[at]) < line - 2;
  const isNextNear = isCovered && marks[at + 1] && topOf(marks[at + 1]) < window.innerHeight / 2;
  return marks[isNextNear ? at + 1 : at];
}

/** By an anchor and not in pixels, since what is above it may be longer next time. */
function currentPlace() {
  const mark = currentMark();
  const toggled = folds.flatMap(({ open }, at) => (open === startsOpen[at] ? [] : [at]));
  return { id: mark.id, top: Math.round(topOf(mark)), toggled };
}

/** An accessor gets its anchor only when that is asked for, as a page may have tens of thousands. */
function find(id) {
  let element = document.getElementById(id);
  if (!element && id.startsWith('@c.')) {
    const link = [...document.querySelectorAll('.calls a')].find(({ textContent }) => textContent === id.slice(3));
    element = link?.closest('li:not(.general)') ?? link;
    if (element) element.id = id;
  }
  return element;
}

function idOf(hash) {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return '';
  }
}

function unfold(id) {
  const element = find(id);
  element?.closest('details')?.setAttribute('open', '');
  return element;
}

/** A reader who has gone on must not be pulled back. */
let moves = 0;
for (const type of ['wheel', 'pointerdown', 'keydown']) window.addEventListener(type, () => moves++, { passive: true });

/** Sections are laid out only as they come into sight, and may then push others, so it takes a few frames. */
function restore({ id, top, toggled }) {
  for (const [at, fold] of folds.entries()) fold.open = startsOpen[at] !== toggled.includes(at);
  const mark = find(id);
  const [entry, before] = [key, moves];
  const settle = (frames) => {
    if (entry !== key || before !== moves) return;
    window.scrollBy(0, Math.round(topOf(mark)) - top);
    if (frames > 0) window.requestAnimationFrame(() => settle(frames - 1));
  };
  if (!mark) return;
  mark.scrollIntoView();
  settle(4);
}

/** The places by the keys of the entries in the history; null where storage is refused, and the browser must do it. */
function storedPlaces() {
  try {
    return JSON.parse(window.sessionStorage.getItem(`owgen-places ${location.pathname}`) ?? '{}');
  } catch {
    return null;
  }
}

const places = storedPlaces();
let key;

function remember() {
  if (places && history.state?.key === key) places[key] = currentPlace();
}

/** Goes back to the place of a known entry in the history. A new one leads to its anchor. */
function arrive(isLoad) {
  key = history.state?.key ?? Math.random().toString(36).slice(2);
  const query = new window.URLSearchParams(location.search);
  const id = idOf(location.hash);
  history.replaceState({ key }, '', query.has('top') ? location.href.replace(location.search, '') : undefined);
  if (places?.[key]) restore(places[key]);
  else if (query.has('top')) restore({ id, top: Number(query.get('top')), toggled: query.getAll('fold').map(Number) });
  else if (id.startsWith('@c.') && !document.getElementById(id) && unfold(id)) location.replace(location.hash);
  else if (isLoad) unfold(id)?.scrollIntoView();
}

if (places) history.scrollRestoration = 'manual';
arrive(true);
window.addEventListener('popstate', () => arrive(false));
window.addEventListener('pagehide', () => {
  remember();
  if (places) window.sessionStorage.setItem(`owgen-places ${location.pathname}`, JSON.stringify(places));
});
document.addEventListener('toggle', remember, true);
document.addEventListener('click', ({ target }) => {
  remember();
  const link = target.closest('a[href^="#"]');
  if (link) unfold(idOf(link.hash));
});

for (const link of document.querySelectorAll('.languages a')) {
  const keepPlace = () => {
    const { id, top, toggled } = currentPlace();
    link.search = `top=${top}${toggled.map((at) => `&fold=${at}`).join('')}`;
    link.hash = id;
  };
  for (const type of ['pointerdown', 'click']) link.addEventListener(type, keepPlace);
}

const links = new Map(
  [...sidebar.querySelectorAll('[href^="#"]')].map((link) => [link.getAttribute('href').slice(1), link]),
);
const listed = [...document.querySelectorAll('main > section, .intro > h2')].filter(({ id }) => links.has(id));

function markSidebar() {
  const link = links.get(listed[lastAbove(listed, bar.offsetHeight + 72)]?.id);
  if (!link || link.hasAttribute('aria-current')) return;
  sidebar.querySelector('[aria-current]')?.removeAttribute('aria-current');
  link.setAttribute('aria-current', 'location');
  // scrollIntoView would move the point from which the Tab key goes on.
  const offset = link.offsetTop - sidebar.scrollTop;
  if (offset < 0 || offset > sidebar.clientHeight - 40) sidebar.scrollTop = link.offsetTop - sidebar.clientHeight / 2;
}

markSidebar();
for (const listener of [markSidebar, remember]) window.addEventListener('scroll', listener, { passive: true });

// A browser takes what lies under the bar for being in sight.
document.querySelector('main').addEventListener('focusin', ({ target }) => {
  const covered = bar.offsetHeight + HEADING - topOf(target);
  if (covered > 0 && target.matches(':focus-visible')) window.scrollBy(0, -covered - 8);
});
