// @ts-check
// Finds the fence of Koka around a line of a literate file, by the compiler's rule.

/**
 * @typedef {object} Stretch
 * @property {number} first line of code
 * @property {number} end the line after the last
 * @property {number} margin the columns that each line loses
 */

/**
 * A fence that is still open counts, since its end may be yet to come.
 *
 * @param {{lineCount: number, lineAt: (line: number) => {text: string}}} document
 * @param {number} line
 * @returns {Stretch | undefined}
 */
export function fenceAround(document, line) {
  /** @type {Stretch | undefined} */
  let open;
  let isInOtherLanguage = false;
  for (let at = 0; at < document.lineCount && (open || at < line); at++) {
    const [, margin, info] = /^( *)```(?!`)(.*)/.exec(document.lineAt(at).text) ?? [];
    if (info === undefined) continue;
    const isBare = info.trim() === '';
    if (open && isBare) {
      if (at >= line) return at > line ? {...open, end: at} : undefined;
      open = undefined;
    } else if (!open && !isInOtherLanguage && (isBare || info.startsWith('koka'))) {
      open = {first: at + 1, end: document.lineCount, margin: margin.length};
    } else if (!open) {
      isInOtherLanguage = !isInOtherLanguage;
    }
  }
  return open;
}
