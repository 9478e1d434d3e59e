/** What StyleX's Babel plugin reports for each atom. */
export type StylexRule = [
  className: string,
  css: { ltr: string; rtl?: string | null },
  priority: number,
];
