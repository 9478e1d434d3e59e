/** Where an `html.*` element, as React Strict DOM's does, departs from the DOM's own. */

/** For a tag, the prop that has another default there, and the value that gives HTML's. */
export const HTML_DEFAULTS: Readonly<Record<string, { key: string; value: string }>> = {
  button: { key: 'type', value: 'submit' },
  input: { key: 'dir', value: '' },
  textarea: { key: 'dir', value: '' },
};

export const explainOwnRole = (tag: string, role: string | undefined): string | undefined =>
  role === 'none'
    ? `html.${tag} would change its role. Write role="presentation", which means the same`
    : undefined;
