// The order and the choices of a node's children, as a tree.

/** Stands for elements or attributes that a definition does not name. */
export interface Wildcard {
  /** `strict`: each must be declared at the top. `lax`: those that are declared there are checked. `skip`: none is. */
  readonly process: 'strict' | 'lax' | 'skip';
  /** The empty string stands for no namespace. */
  readonly namespaces: readonly string[];
  /** It allows all namespaces but those listed. */
  readonly isNegated: boolean;
}

export interface Count {
  readonly min: number;
  /** Infinity where there is no limit. */
  readonly max: number;
}

export type GroupKind = 'sequence' | 'choice' | 'all';

/** A part of a content model. An empty sequence matches no child, and an empty choice never matches. */
export type Particle<Member> = Count &
  (
    | { readonly kind: 'element'; readonly member: Member }
    | { readonly kind: 'any'; readonly wildcard: Wildcard }
    | {
        readonly kind: GroupKind;
        readonly particles: readonly Particle<Member>[];
        /** For a choice that is a substitution group: the local name of its head. */
        readonly head?: string;
      }
  );

export const ONCE: Count = { min: 1, max: 1 };
export const NO_CHILDREN: Particle<never> = { kind: 'sequence', particles: [], ...ONCE };
export const ANY_NAME: Wildcard = { process: 'lax', namespaces: [], isNegated: true };
export const ANY_CHILDREN: Particle<never> = { kind: 'any', wildcard: ANY_NAME, min: 0, max: Infinity };

/** The largest count that a definition can give. */
export const MAX_COUNT = 999_999_999;
/** The deepest nesting of groups. */
export const MAX_GROUP_DEPTH = 200;

export function isOnce({ min, max }: Count): boolean {
  return min === 1 && max === 1;
}

/** A group without needless brackets, so that equal models have equal trees. */
export function group<Member>(kind: GroupKind, parts: readonly Particle<Member>[]): Particle<Member> {
  const isPlain = (part: Particle<Member>): boolean => isOnce(part) && !('head' in part && part.head !== undefined);
  const particles = parts.flatMap((part) => (part.kind === kind && isPlain(part) ? part.particles : [part]));
  const [only] = particles;
  if (only && particles.length === 1) return only;
  return { kind: kind === 'all' && !only ? 'sequence' : kind, particles, ...ONCE };
}

export function repeat<Member>(particle: Particle<Member>, count: Count): Particle<Member> {
  if (isOnce(count)) return particle;
  if (count.max === 0 || (particle.kind === 'sequence' && particle.particles.length === 0)) return NO_CHILDREN;
  const { min, max } = count;
  return isOnce(particle) ? { ...particle, min, max } : { kind: 'sequence', particles: [particle], min, max };
}

export function mapMembers<From, To>(particle: Particle<From>, change: (member: From) => To): Particle<To> {
  if (particle.kind === 'any') return particle;
  if (particle.kind === 'element') return { ...particle, member: change(particle.member) };
  return { ...particle, particles: particle.particles.map((part) => mapMembers(part, change)) };
}

/** A particle and all that it holds, in the order in which they are written. */
export function partsOf<Member>(particle: Particle<Member>, found: Particle<Member>[] = []): Particle<Member>[] {
  found.push(particle);
  if ('particles' in particle) for (const part of particle.particles) partsOf(part, found);
  return found;
}

/** The least and the most times that each member may stand. */
export function countsOf<Member>(particle: Particle<Member>): Map<Member, Count> {
  if (particle.kind === 'any') return new Map();
  if (particle.kind === 'element') return new Map([[particle.member, { min: particle.min, max: particle.max }]]);
  const isChoice = particle.kind === 'choice';
  const sums = new Map<Member, Count & { parts: number }>();
  for (const part of particle.particles) {
    for (const [member, { min, max }] of countsOf(part)) {
      const known = sums.get(member);
      sums.set(member, {
        min: !known ? min : isChoice ? Math.min(known.min, min) : known.min + min,
        max: !known ? max : isChoice ? Math.max(known.max, max) : known.max + max,
        parts: (known?.parts ?? 0) + 1,
      });
    }
  }
  const counts = new Map<Member, Count>();
  for (const [member, { min, max, parts }] of sums) {
    const least = isChoice && parts < particle.particles.length ? 0 : min * particle.min;
    const most = max * particle.max;
    counts.set(member, { min: Math.min(least, MAX_COUNT), max: most > MAX_COUNT ? Infinity : most });
  }
  return counts;
}

/** Whether each `all` stands where it can be checked: at the top, at most once, and over elements alone. */
export function hasSoundAll<Member>(particle: Particle<Member>): boolean {
  if (particle.kind !== 'all') return partsOf(particle).every(({ kind }) => kind !== 'all');
  const isName = (part: Particle<Member>): boolean =>
    part.kind === 'element' ||
    (part.kind === 'choice' && part.particles.every((one) => one.kind === 'element' && isOnce(one)));
  if (particle.max > 1 || !particle.particles.every(isName)) return false;
  const members = partsOf(particle).flatMap((part) => (part.kind === 'element' ? [part.member] : []));
  return new Set(members).size === members.length;
}

export function allowsNamespace({ namespaces, isNegated }: Wildcard, namespace: string): boolean {
  return namespaces.includes(namespace) !== isNegated;
}

/** What both wildcards allow, or with `either` what one of them does. The first says how it is processed. */
export function combineWildcards(first: Wildcard, second: Wildcard, either: boolean): Wildcard {
  const combine = (a: boolean, b: boolean): boolean => (either ? a || b : a && b);
  const isNegated = combine(first.isNegated, second.isNegated);
  const namespaces = [...new Set([...first.namespaces, ...second.namespaces])].filter(
    (one) => combine(allowsNamespace(first, one), allowsNamespace(second, one)) !== isNegated,
  );
  return { process: first.process, namespaces, isNegated };
}

/** Whether some name fits both. */
export function wildcardsOverlap(first: Wildcard, second: Wildcard): boolean {
  const both = combineWildcards(first, second, false);
  return both.isNegated || both.namespaces.length > 0;
}
