import lingui from 'eslint-plugin-lingui';

/** These texts are for programs, not people. */
const NOT_WORDS = {
  // One word in lower or camel case, a constant, no letter at all, a key, or a header's name.
  ignore: [
    '^[^A-Z\\s]\\S*$',
    '^[A-Z\\d_-]+$',
    '^[^a-zA-Z]*$',
    '^(Alt|Ctrl|Shift)[+ ]',
    '^[A-Z][a-z]+(-[A-Z]\\w+)+$',
    // The product's name, or attributes of HTML.
    '^\\s*Lockstep\\s*$',
    '\\w="|^noopener',
    // Lengths or a selector of CSS, a path of SVG, or a filter. A template is tested without its values.
    '^(calc\\(|px |\\w+:has\\()',
    '^[MH][MHVhvlm\\d\\s-]+$',
    '^!\\w+ &',
    // The names of keys, lists of selectors, and rules of repeats.
    '^(Arrow\\w*|Key|Enter|Tab|Esc|Escape|Ctrl|Cmd|g \\w)$',
    '^(a, button|input, textarea),|\\[role=',
    '^FREQ=',
    // The names of the browser's errors, and of what is stored there.
    '^[A-Z]\\w+Error$',
    '^lockstep',
  ],
  ignoreNames: [
    'keys',
    'className',
    'd',
    'transform',
    'viewBox',
    'inset',
    'rel',
    'autoComplete',
    'aria-keyshortcuts',
  ],
  ignoreFunctions: [
    'Error',
    '*.types.includes',
    '*.closest',
    '*.matches',
    '*.querySelector',
    '*.querySelectorAll',
    'matchMedia',
  ],
  useTsTypes: true,
};

/** Every text that a person reads is a whole message with named values. */
export const messageRules = [
  {
    files: ['{client,server}/**/*.{ts,tsx}'],
    plugins: { lingui },
    rules: {
      'lingui/t-call-in-function': 'error',
      'lingui/no-expression-in-message': 'error',
      'lingui/no-trans-inside-trans': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: "ImportDeclaration[source.value='@lingui/core/macro'] Identifier[name='t']",
          message: 'This `t` knows no reader. Take it from `useLingui`, or use `msg`.',
        },
        {
          selector: ':not(TemplateLiteral) > CallExpression[callee.name=plural]',
          message: 'Outside a `t` or `msg` template, this knows no reader.',
        },
      ],
    },
  },
  {
    files: [
      'client/{features,store,sync,ui}/**/*.{ts,tsx}',
      'client/*.tsx',
      'server/render/[A-Z]*.tsx',
    ],
    rules: { 'lingui/no-unlocalized-strings': ['error', NOT_WORDS] },
  },
];
