const MODULE = 'client/dom/dataAttributes.ts';

const UNTYPED_ACCESS = [
  'MemberExpression[property.name="dataset"]',
  'ObjectPattern > Property[key.name="dataset"]',
  'Literal[value=/\\[data-/]',
  'TemplateElement[value.raw=/\\[data-/]',
  'CallExpression[callee.property.name=/Attribute$/][arguments.0.value=/^data-/]',
].join(', ');

const typedAccess = {
  create: (context) => ({
    [UNTYPED_ACCESS]: (node) =>
      context.report({ node, message: `Read, write and select data attributes with ${MODULE}.` }),
  }),
};

/** This is a rule of its own, since a second `no-restricted-syntax` would replace the first. */
export const dataAttributeRules = {
  files: ['client/**/*.{ts,tsx}'],
  ignores: [MODULE],
  plugins: { 'data-attributes': { rules: { 'typed-access': typedAccess } } },
  rules: { 'data-attributes/typed-access': 'error' },
};
