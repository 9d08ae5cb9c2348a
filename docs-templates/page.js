// What a script adds to the page, besides the search and the reader's place: the theme, copy buttons and the menu.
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

sidebar.addEventListener('click', ({ target }) => {
  if (target.closest('a') && sidebar.matches(':popover-open')) sidebar.hidePopover();
});
// On a phone the menu would cover what the search finds.
for (const type of ['focusin', 'input']) {
  document
    .querySelector('.search')
    .addEventListener(type, () => sidebar.matches(':popover-open') && sidebar.hidePopover());
}

let folded = [];
window.addEventListener('beforeprint', () => {
  folded = [...document.querySelectorAll('details:not([open])')];
  for (const details of folded) details.open = true;
});
window.addEventListener('afterprint', () => {
  for (const details of folded) details.open = false;
});
