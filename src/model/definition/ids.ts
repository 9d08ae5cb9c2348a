/** Hands out the ids of one definition, so that the first id of each thing is its own. */
export class Ids {
  readonly #taken = new Set<string>();
  /** The last number that was tried for a name that is taken, so that its repeats do not start over. */
  readonly #counts = new Map<string, number>();

  /**
   * The ids of a member of each of `owners`, or of a thing at the top if there are none. Where `Owner.name` is taken,
   * as by the var `state` for the constant `STATE`, the first id has the kind in it: `Owner.const.STATE`.
   */
  claim(owners: readonly string[], kind: string, name: string, ...otherNames: string[]): string[] {
    const shared = joined(owners, name);
    otherNames.forEach((other) => {
      if (other !== name) shared.push(...joined(owners, other).filter((id) => !shared.includes(id)));
    });
    let own = shared[0] ?? name;
    while (!this.take(own)) {
      const key = `${kind} ${(shared[0] ?? name).toLowerCase()}`;
      const count = (this.#counts.get(key) ?? 0) + 1;
      this.#counts.set(key, count);
      own = joined(owners, `${kind}${count > 1 ? count : ''}.${name}`)[0] ?? name;
    }
    return own === shared[0] ? shared : [own, ...shared];
  }

  /** False if it was taken before. */
  private take(id: string): boolean {
    const { size } = this.#taken;
    return this.#taken.add(id.toLowerCase()).size > size;
  }
}

function joined(owners: readonly string[], name: string): string[] {
  return owners.length > 0 ? owners.map((owner) => `${owner}.${name}`) : [name];
}
