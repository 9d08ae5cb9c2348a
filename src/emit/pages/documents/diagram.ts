// A content model as nested lists, which the style sheet draws, and as a line of text.
import { isOnce, mapMembers, type Particle } from '../../../model/wrappers/content.js';
import { xmlNameOf, type Member } from '../../../model/wrappers/model.js';
import { printContent } from '../../../model/wrappers/notation.js';
import { escapeXml } from '../../../xml/escape.js';
import { aside } from '../markup.js';
import type { Page } from '../page.js';
import { cardinality, type Shown } from './shown.js';

type Part = Particle<Member>;

/** Empty where no child may stand. */
export function diagram(page: Page, { set, has }: Shown, content: Part): string {
  const visible = pruned(content, has);
  if (!visible) return '';
  const draw = (part: Part, tag: string): string => {
    const count = isOnce(part) ? '' : aside(cardinality(part));
    const kinds = (kind: string): string => `<${tag} class="${kind}${part.min === 0 ? ' optional' : ''}">`;
    if (part.kind === 'any') return `${kinds('one')}<i>${page.labels.anyElement}</i>${count}</${tag}>`;
    if (part.kind === 'element') {
      return `${kinds('one')}${page.link(part.member, escapeXml(xmlNameOf(part.member)))}${count}</${tag}>`;
    }
    const list = part.kind === 'sequence' ? 'ol' : 'ul';
    const caption = `<p>${page.labels[`group.${part.kind}`]}${count}${aside(part.head)}</p>`;
    return `${kinds(part.kind)}${caption}<${list}>${part.particles.map((one) => draw(one, 'li')).join('')}</${list}></${tag}>`;
  };
  const text = escapeXml(printContent(mapMembers(visible, xmlNameOf), set.namespace ?? ''));
  const asText = `<details><summary>${page.labels.asText}</summary><code>${text}</code></details>`;
  return `<div class="model">${draw(visible, 'div')}${asText}</div>\n`;
}

/** Without what is hidden, and the groups that hold nothing, such as a substitution group without members. */
function pruned(part: Part, has: Shown['has']): Part | undefined {
  if (part.kind === 'any') return part;
  if (part.kind === 'element') return has(part.member) ? part : undefined;
  const kept = part.particles.map((one) => pruned(one, has));
  const particles = kept.filter((one) => one !== undefined);
  if (particles.length === 0) return undefined;
  const isLeftOut = (one: Part, at: number): boolean => !kept[at] && (one.min === 0 || one.kind === 'sequence');
  const mayBeEmpty = part.kind === 'choice' && part.particles.some(isLeftOut);
  const min = mayBeEmpty ? 0 : part.min;
  const [only] = particles;
  return only && particles.length === 1 && isOnce(only) ? { ...only, min, max: part.max } : { ...part, particles, min };
}
