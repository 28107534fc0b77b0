/** Adds a contender's element to the page, and any style rules that it needs. */
export function add(box, tag, css = '') {
  document.head.append(Object.assign(document.createElement('style'), { textContent: css }));
  return box.appendChild(document.createElement(tag));
}
