// What the site's scripts share: its root, its labels, and a way to make elements.
const linebook = {
  root: new URL("..", document.currentScript.src).href,
  labels: {{ labels | tojson }},
  offline: {{ offline | tojson }},
  t(label, values = {}) {
    return this.labels[label].replace(/\{(\w+)\}/g, (_, name) => values[name]);
  },
  element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  },
};
