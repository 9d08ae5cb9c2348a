import { BREAKS, type Break, type Change } from '../../diff/changes.js';
import { diffDefinitions } from '../../diff/diff.js';
import { UsageError } from '../arguments.js';
import type { Command } from '../command.js';
import { loadDefinition, MOUNTPOINT_FLAG } from '../definitions.js';
import { SCHEMA_FLAGS } from '../schemas.js';
import { STRUCT_FLAGS, structOptions } from '../structs.js';

export const command: Command = {
  operands: 'OLD NEW',
  flags: [
    {
      name: 'fail-on',
      value: 'KIND[,KIND...]',
      repeats: true,
      help: 'the breaks that count: binary, source, documents, wire (default: all), or none',
    },
    { ...MOUNTPOINT_FLAG, repeats: true, help: `${MOUNTPOINT_FLAG.help}; twice: for OLD, then for NEW` },
    ...STRUCT_FLAGS,
    ...SCHEMA_FLAGS,
  ],
  run(run) {
    const { args, reporter } = run;
    const counted = countedBreaks(args.list('fail-on'));
    const options = structOptions(run);
    const [oldPath = '', newPath = ''] = args.operands;
    const mountpoints = args.all('mountpoint');
    if (mountpoints.length > 2) throw new UsageError('--mountpoint is given more than twice');
    const old = loadDefinition(run, oldPath, mountpoints[0]);
    const now = loadDefinition(run, newPath, mountpoints.at(-1));
    const changes = old && now && diffDefinitions(old, now, reporter, options);
    if (!changes) return false;

    const counts = ({ breaks }: Change): boolean => breaks.some((kind) => counted.includes(kind));
    for (const change of args.has('quiet') ? changes.filter(counts) : changes) run.result(changeText(change));
    const tally = (kind: Break | 'safe'): number => changes.filter(({ consequences }) => consequences[kind]).length;
    const summary = Object.fromEntries([...BREAKS, 'safe' as const].map((kind) => [kind, tally(kind)]));
    const ok = !changes.some(counts);
    run.field('ok', ok);
    run.field('summary', summary);
    run.field('changes', changes);
    // Most definitions have nothing on the wire.
    const parts = Object.entries(summary).flatMap(([kind, count]) =>
      kind === 'wire' && count === 0 ? [] : `${count} ${kind}`,
    );
    const total = `${changes.length} change${changes.length === 1 ? '' : 's'}`;
    run.status(changes.length === 0 ? 'no changes' : `${total}: ${parts.join(', ')}`);
    return ok;
  },
};

function countedBreaks(words: readonly string[]): readonly Break[] {
  const unknown = words.find((word) => word !== 'none' && !BREAKS.some((kind) => kind === word));
  if (unknown !== undefined) throw new UsageError(`--fail-on takes ${BREAKS.join(', ')} or none, not "${unknown}"`);
  return words.length === 0 ? BREAKS : BREAKS.filter((kind) => words.includes(kind));
}

function changeText({ file, line, column, id, code, message, breaks, consequences }: Change): string {
  const verdict = breaks.length > 0 ? `breaks ${breaks.join(', ')}` : 'safe';
  const lines =
    breaks.length > 0
      ? [`${message} [${code}]`, ...breaks.map((kind) => `    ${kind}: ${consequences[kind] ?? ''}`)]
      : [`${message}; ${consequences.safe ?? ''} [${code}]`];
  const [first = '', ...rest] = lines;
  // A value may hold line ends and escapes, which must not act on the terminal.
  const visible = (text: string): string => text.replace(/\p{Cc}/gu, (c) => JSON.stringify(c).slice(1, -1));
  return [`${file}:${line}:${column}: ${verdict}: ${id}: ${first}`, ...rest].map(visible).join('\n');
}
