import parser from '@babel/eslint-parser';
import tailwind from 'eslint-plugin-better-tailwindcss';

export default [
  {
    files: ['src/**/*.tsx'],
    // Any parser that reads your source will do.
    languageOptions: {
      parser,
      parserOptions: {
        requireConfigFile: false,
        babelOptions: { parserOpts: { plugins: ['typescript', 'jsx'] } },
      },
    },
    plugins: { 'better-tailwindcss': tailwind },
    settings: {
      'better-tailwindcss': {
        entryPoint: 'editor.css',
        selectors: [
          { kind: 'callee', name: '^tw$', match: [{ type: 'strings' }, { type: 'objectKeys' }] },
          { kind: 'tag', name: '^tw$' },
        ],
      },
    },
    rules: { 'better-tailwindcss/no-unknown-classes': 'error' },
  },
];
