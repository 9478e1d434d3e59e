import parser from '@babel/eslint-parser';
import tailwind from 'eslint-plugin-better-tailwindcss';

// Tailwind's classes of one word. Add your own.
const WORDS =
  'absolute|antialiased|block|blur|border|capitalize|collapse|container|contents|filter|fixed|flex|grayscale|grid|group|grow|hidden|inline|invert|invisible|isolate|italic|lowercase|ordinal|outline|overline|peer|relative|resize|ring|rounded|sepia|shadow|shrink|static|sticky|table|transform|transition|truncate|underline|uppercase|visible';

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
    rules: {
      'better-tailwindcss/no-unknown-classes': 'error',
      // The plugin reads only the keys that have quotes.
      'no-restricted-syntax': [
        'error',
        {
          selector: `CallExpression[callee.name='tw'] ObjectExpression:not(CallExpression[callee.name!='tw'] > *) > [computed=false] > Identifier.key[name!=/^(${WORDS})$/]`,
          message: 'This key is not a Tailwind class.',
        },
      ],
    },
  },
];
