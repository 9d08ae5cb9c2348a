/** Hands out the ids of one definition, so that the first id of each thing is its own. */
export class Ids {
  readonly #taken = new Set<string>();

  /**
   * The ids of a member of each of `owners`, or of a thing at the top if there are none. Where `Owner.name` is taken,
   * as by the var `state` for the constant `STATE`, the first id has the kind in it: `Owner.const.STATE`.
   */
  claim(owners: readonly string[], kind: string, ...names: string[]): string[] {
    const prefixes = owners.length > 0 ? owners.map((owner) => `${owner}.`) : [''];
    const shared: string[] = [];
    for (const prefix of prefixes) {
      for (const name of names) if (!shared.includes(prefix + name)) shared.push(prefix + name);
    }
    let own = shared[0] ?? '';
    for (let count = 1; this.#taken.has(own.toLowerCase()); count++) {
      own = `${prefixes[0] ?? ''}${kind}${count > 1 ? count : ''}.${names[0] ?? ''}`;
    }
    this.#taken.add(own.toLowerCase());
    return own === shared[0] ? shared : [own, ...shared];
  }
}
