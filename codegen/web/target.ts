/** The package whose `create()` the table calls. */
export type Target = 'react-strict-dom' | 'stylex';

export const IMPORTS: Record<Target, string> = {
  'react-strict-dom': 'import { css } from "react-strict-dom";',
  stylex: 'import * as css from "@stylexjs/stylex";',
};

/** What compiles each target's `create()` in Babel. */
export const COMPILERS: Record<Target, string> = {
  'react-strict-dom': 'react-strict-dom/babel-preset',
  stylex: '@stylexjs/babel-plugin',
};
