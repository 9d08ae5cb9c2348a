// An ESLint rule that keeps the words of diagnostics in the catalogue; src/base/diagnostics/entry.ts has the pattern.

/** Two words with a space between, or one next to a value. */
const PHRASE = /[A-Za-z]{2} | [A-Za-z]{2}/;

/** Whether a call gives a code, and after it the details of a diagnostic. */
const isReport = ({ callee, arguments: given }) =>
  ['report', 'abandon'].includes(callee.property?.name ?? callee.name) &&
  given.slice(0, 2).some(({ value }) => typeof value === 'string');

/** The phrases that an expression may give, also through constants of its file. */
function phrasesIn(node, sourceCode) {
  const within = (...nodes) => nodes.flatMap((one) => (one ? phrasesIn(one, sourceCode) : []));
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string' && PHRASE.test(node.value) ? [node] : [];
    case 'TemplateLiteral':
      return node.quasis.some(({ value }) => PHRASE.test(value.raw)) ? [node] : within(...node.expressions);
    case 'ObjectExpression':
      return within(...node.properties.map((property) => property.value ?? property.argument));
    case 'ConditionalExpression':
      return within(node.consequent, node.alternate);
    case 'BinaryExpression':
    case 'LogicalExpression':
      return within(node.left, node.right);
    case 'CallExpression':
      return within(...node.arguments.filter(({ type }) => type === 'ObjectExpression'));
    case 'Identifier': {
      const variable = sourceCode.getScope(node).references.find(({ identifier }) => identifier === node)?.resolved;
      const declarator = variable?.defs[0]?.node;
      return declarator?.id?.type === 'Identifier' ? within(declarator.init) : [];
    }
    default:
      return [];
  }
}

export const noFreeText = {
  create(context) {
    const refuse = (node, message) => context.report({ node, message });
    const inCatalogue = /diagnostics[\\/]codes[\\/]/.test(context.filename);
    if (inCatalogue) {
      return {
        'TSPropertySignature[key.name=/^(cause|expected|limit)$/] > TSTypeAnnotation > TSStringKeyword': (node) =>
          refuse(node, 'Make this a Cause, and word each one in a table.'),
      };
    }
    return {
      CallExpression(node) {
        const details = isReport(node) ? node.arguments.slice(2) : [];
        for (const phrase of details.flatMap((one) => phrasesIn(one, context.sourceCode))) {
          refuse(phrase, 'The words of a diagnostic belong in src/base/diagnostics/codes.');
        }
      },
      'ImportSpecifier[imported.name="causes"]': (node) => refuse(node, 'Only the catalogue makes causes.'),
      'TSAsExpression > TSTypeReference[typeName.name="Cause"]': (node) =>
        refuse(node, 'Only the catalogue makes causes.'),
    };
  },
};
