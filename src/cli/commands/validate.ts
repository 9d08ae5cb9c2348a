import { loadRules } from '../../generate/load.js';
import { Validator } from '../../rules/validate.js';
import { WARNING_FLAGS, type Command } from '../command.js';
import { SCHEMA_FLAGS, schemaOptions } from '../schemas.js';

export const command: Command = {
  operands: 'DEFINITION DOCUMENT...',
  flags: [
    { name: 'with-defaults', help: 'let a required value be absent if it has a default' },
    ...SCHEMA_FLAGS,
    ...WARNING_FLAGS,
  ],
  run(run) {
    const { args, inputs, reporter } = run;
    const [definition = '', ...documents] = args.operands;
    const source = inputs.source(definition);
    const rules = source && loadRules(source, schemaOptions(run), reporter);
    if (!rules) return false;
    const validator = new Validator(rules, reporter, args.has('with-defaults'));
    for (const path of documents) {
      const document = inputs.stream(path);
      if (document) validator.validate(document);
    }
    const counts = { document: documents.length, ...reporter.counts };
    run.status(
      Object.entries(counts)
        .map(([what, count]) => `${count} ${what}${count === 1 ? '' : 's'}`)
        .join(', '),
    );
    return true;
  },
};
