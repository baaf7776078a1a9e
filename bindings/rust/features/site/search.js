// @ts-check
// The search of a site that `koka-syntax doc` wrote. All that it shows is set as text, and never as HTML.

/** @typedef {[name: string, kind: string, fragment: string, summary: string]} IndexedName */
/** @typedef {[name: string, page: string, summary: string, names: IndexedName[]]} IndexedModule */
/** @typedef {{name: string, kind: string, module: string, address: string, summary: string, stem: string, full: string}} Entry */

(() => {
  const MOST_SHOWN = 50;
  const box = /** @type {HTMLElement} */ (document.querySelector('.search'));
  const input = /** @type {HTMLInputElement} */ (box.querySelector('input'));
  const panel = /** @type {HTMLElement} */ (box.querySelector('.results'));
  const [list, status] = panel.children;
  const indexAddress = new URL(box.dataset.index ?? '', document.baseURI);

  /** @type {Promise<Entry[]> | undefined} */
  let entries;
  let chosen = 0;

  /**
   * @param {IndexedModule} module
   * @returns {Entry[]}
   */
  function entriesOf([module, page, summary, names]) {
    const own = {name: module, kind: 'module', module: '', address: page, summary};
    const declared = names.map(([name, kind, fragment, summary]) => ({name, kind, module, address: page + fragment, summary}));
    return [own, ...declared].map(entry => ({
      ...entry,
      stem: entry.name.replace(/^[^(]*\/|[()]/g, '').toLowerCase(),
      full: `${entry.module}/${entry.name}`.toLowerCase(),
    }));
  }

  /** The index is loaded when it is first needed, since it can be large. */
  function load() {
    return (entries ??= new Promise((resolve, reject) => {
      const script = document.createElement('script');
      script.src = indexAddress.href;
      script.onload = () => resolve(/** @type {IndexedModule[]} */ (Reflect.get(globalThis, 'kokaSearchIndex')).flatMap(entriesOf));
      script.onerror = reject;
      document.head.append(script);
    }));
  }

  /**
   * Whether a name has the letters of a word in their order.
   * @param {string} name
   * @param {string} word
   */
  function hasLetters(name, word) {
    let next = 0;
    return [...word].every(letter => (next = name.indexOf(letter, next) + 1) > 0);
  }

  /**
   * The lower, the better. It is infinite if the entry does not fit.
   * @param {Entry} entry
   * @param {string} word
   */
  function distance({stem, full, summary}, word) {
    if (stem === word || full.endsWith(`/${word}`)) return 0;
    if (stem.startsWith(word)) return 1;
    if (stem.includes(word)) return 2;
    if (full.includes(word)) return 3;
    if (word.length < 3) return Infinity;
    if (hasLetters(stem, word)) return 4;
    return summary.toLowerCase().includes(word) ? 5 : Infinity;
  }

  /**
   * @param {Entry[]} all
   * @param {string} query
   */
  function find(all, query) {
    const words = query.toLowerCase().split(/\s+/);
    const scored = all.map(entry => ({entry, score: words.reduce((sum, word) => sum + distance(entry, word), 0)}));
    /** @param {Entry} entry */
    const lateness = ({name, kind, stem}) => (name.endsWith(query) ? 0 : 0.5) + (kind === 'field' ? 0.25 : 0) + stem.length;
    const found = scored.filter(({score}) => score < Infinity);
    return found.sort((a, b) => a.score - b.score || lateness(a.entry) - lateness(b.entry)).map(({entry}) => entry);
  }

  /**
   * @param {Entry} entry
   * @param {number} index
   */
  function row(entry, index) {
    const link = document.createElement('a');
    Object.assign(link, {href: new URL(entry.address, indexAddress).href, id: `search.${index}`, tabIndex: -1});
    link.setAttribute('role', 'option');
    const place = entry.module ? `${entry.kind} in ${entry.module}` : entry.kind;
    for (const [tag, textContent] of [['code', entry.name], ['small', place], ['span', entry.summary]]) {
      link.append(Object.assign(document.createElement(tag), {textContent}));
    }
    return link;
  }

  /** @param {number} index */
  function choose(index) {
    const rows = [...list.children];
    chosen = rows.length > 0 ? (index + rows.length) % rows.length : 0;
    rows.forEach((it, at) => it.setAttribute('aria-selected', String(at === chosen)));
    input.setAttribute('aria-activedescendant', rows[chosen]?.id ?? '');
    rows[chosen]?.scrollIntoView({block: 'nearest'});
  }

  /** @param {boolean} isOpen */
  function show(isOpen) {
    panel.hidden = !isOpen;
    input.setAttribute('aria-expanded', String(isOpen));
  }

  async function search() {
    const all = await load().catch(() => undefined);
    const query = input.value.trim();
    const found = all && query ? find(all, query) : [];
    list.replaceChildren(...found.slice(0, MOST_SHOWN).map(row));
    if (!all) status.textContent = 'The index of this site could not be loaded.';
    else if (found.length > MOST_SHOWN) status.textContent = `These are the first ${MOST_SHOWN} of ${found.length}.`;
    else status.textContent = found.length > 0 ? '' : 'No name fits.';
    show(query !== '' && document.activeElement === input);
    choose(0);
  }

  /** A key may come before the index has, and so waits for the search. */
  let latest = Promise.resolve();
  for (const type of ['focus', 'input']) input.addEventListener(type, () => (latest = search()));
  input.addEventListener('keydown', async event => {
    if (event.isComposing || !['ArrowDown', 'ArrowUp', 'Enter', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    await latest;
    if (event.key === 'Escape') input.blur();
    else if (event.key === 'Enter') /** @type {HTMLElement | undefined} */ (list.children[chosen])?.click();
    else choose(chosen + (event.key === 'ArrowDown' ? 1 : -1));
  });
  input.addEventListener('blur', () => show(false));
  // The field keeps the focus, or else the list would close before the click.
  panel.addEventListener('mousedown', event => event.preventDefault());
  panel.addEventListener('click', () => input.blur());
  document.addEventListener('keydown', event => {
    if (event.target === input || event.ctrlKey || event.metaKey || event.altKey || !['/', 's'].includes(event.key)) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
  box.hidden = false;
})();
