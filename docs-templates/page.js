// What a script adds to the page, besides the search: the theme, copy buttons and the reader's place.
const root = document.documentElement;
const sidebar = document.querySelector('.sidebar');

/** Storage is refused to some local files; the choice then lasts for this page. */
function storedTheme(theme) {
  try {
    if (theme) localStorage.setItem('owgen-theme', theme);
    return localStorage.getItem('owgen-theme');
  } catch {
    return null;
  }
}

const themeButton = document.querySelector('.theme');
root.dataset.theme = storedTheme() ?? '';
themeButton.hidden = false;
themeButton.addEventListener('click', () => {
  const { theme } = root.dataset;
  const isDark = theme ? theme === 'dark' : window.matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = isDark ? 'light' : 'dark';
  storedTheme(root.dataset.theme);
});

/** A page that is served without TLS has no clipboard object. */
async function copy(code) {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return true;
  } catch {
    window.getSelection().selectAllChildren(code);
    return document.execCommand('copy');
  }
}

for (const block of document.querySelectorAll('.code')) {
  const button = Object.assign(document.createElement('button'), { type: 'button', className: 'copy' });
  const { dataset } = document.body;
  button.title = dataset.copy;
  button.addEventListener('click', async () => {
    if (!(await copy(block.querySelector('code')))) return;
    button.textContent = dataset.copied;
    setTimeout(() => (button.textContent = ''), 1500);
  });
  block.append(button);
}

/** The last of these, which are in the order of the page, that starts above the line where reading begins. */
function lastPassed(elements) {
  const line = document.querySelector('.bar').offsetHeight + 72;
  let [low, high] = [0, elements.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (elements[middle].getBoundingClientRect().top <= line) low = middle;
    else high = middle - 1;
  }
  return elements[low];
}

function currentPlace() {
  const target = document.querySelector(':target');
  const top = target?.getBoundingClientRect().top ?? -1;
  if (top >= 0 && top < window.innerHeight) return target;
  return lastPassed(document.querySelectorAll('main > section, main h2[id], .member, tr[id]'));
}

for (const link of document.querySelectorAll('.languages a')) {
  const keepPlace = () => (link.hash = currentPlace().id);
  for (const type of ['pointerdown', 'click']) link.addEventListener(type, keepPlace);
}

const links = new Map(
  [...sidebar.querySelectorAll('[href^="#"]')].map((link) => [link.getAttribute('href').slice(1), link]),
);
const places = [...document.querySelectorAll('main > section, .intro > h2')].filter(({ id }) => links.has(id));

function markSidebar() {
  const link = links.get(lastPassed(places)?.id);
  if (!link || link.hasAttribute('aria-current')) return;
  sidebar.querySelector('[aria-current]')?.removeAttribute('aria-current');
  link.setAttribute('aria-current', 'location');
  // scrollIntoView would move the point from which the Tab key goes on.
  const offset = link.offsetTop - sidebar.scrollTop;
  if (offset < 0 || offset > sidebar.clientHeight - 40) sidebar.scrollTop = link.offsetTop - sidebar.clientHeight / 2;
}

markSidebar();
window.addEventListener('scroll', markSidebar, { passive: true });
sidebar.addEventListener('click', ({ target }) => {
  if (target.closest('a') && sidebar.matches(':popover-open')) sidebar.hidePopover();
});

let folded = [];
window.addEventListener('beforeprint', () => {
  folded = [...document.querySelectorAll('details:not([open])')];
  for (const details of folded) details.open = true;
});
window.addEventListener('afterprint', () => {
  for (const details of folded) details.open = false;
});
