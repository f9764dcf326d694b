import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';

/**
 * This Babel plugin runs after Lingui's macros, which mark each message with a comment. It compiles
 * the English text as a catalogue's would be, so that no parser is shipped and a malformed message
 * fails the build. It also drops the notes for translators.
 */
export function compileMessages({ types }) {
  return {
    visitor: {
      ObjectExpression({ node }) {
        if (!node.leadingComments?.some(({ value }) => value.trim() === 'i18n')) return;
        node.properties = node.properties.filter(
          ({ key }) => !/^(comment|context)$/.test(key.name),
        );
        const text = node.properties.find(({ key }) => key.name === 'message');
        if (types.isStringLiteral(text?.value))
          text.value = types.valueToNode(compileMessageOrThrow(text.value.value));
      },
    },
  };
}
