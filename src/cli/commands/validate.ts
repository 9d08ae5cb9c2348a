import { readDefinitionForUse } from '../../model/wrappers/read.js';
import { validateDocument } from '../../rules/validate.js';
import { WARNING_FLAGS, type Command } from '../command.js';

export const command: Command = {
  operands: 'DEFINITION DOCUMENT...',
  flags: WARNING_FLAGS,
  run(run) {
    const { args, inputs, reporter } = run;
    const [definition = '', ...documents] = args.operands;
    const source = inputs.source(definition);
    const set = source && readDefinitionForUse(source, reporter);
    if (!set) return false;
    for (const path of documents) {
      const document = inputs.source(path);
      if (document) validateDocument(document, set, reporter);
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
