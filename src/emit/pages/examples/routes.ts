import { isVar, type Member, type Wrapper } from '../../../model/wrappers/model.js';
import { MAX_ELEMENTS, type Part, type Sizes } from './sizes.js';

/** An element, with the way to it from the root of a document. */
export interface Route {
  readonly member: Member;
  /** The node that it has there, which `xsi:type` may have chosen. */
  readonly type: Wrapper | undefined;
  readonly parent?: Route;
  readonly depth: number;
}

/** The parts that lead to each member of a node, from its whole content down. */
export type Paths = ReadonlyMap<Member, readonly Part[]>;

/** Finds a short way to each element and node that a small document can hold. */
export class Routes {
  readonly #found = new Map<Member | Wrapper, Route>();
  readonly #paths = new Map<Wrapper, Paths>();

  constructor(
    roots: readonly Member[],
    private readonly sizes: Sizes,
  ) {
    const queue: [Wrapper, Route][] = [];
    const reached: Route[] = [];
    const enter = (route: Route): void => {
      if (!route.type || this.#found.has(route.type) || sizes.ofNode(route.type) === Infinity) return;
      this.#found.set(route.type, route);
      if (route.depth < MAX_ELEMENTS / 2) queue.push([route.type, route]);
    };
    const reach = (member: Member, parent?: Route): void => {
      const route = { member, type: sizes.typeFor(member), parent, depth: parent ? parent.depth + 1 : 0 };
      this.#found.set(member, route);
      if (!isVar(member)) reached.push(route);
      enter(route);
    };
    for (const root of roots) reach(root);
    // `xsi:type` is for the nodes that no element has by itself. The queue grows as it is walked.
    while (queue.length + reached.length > 0) {
      for (const [type, route] of queue) for (const member of this.pathsIn(type).keys()) reach(member, route);
      queue.length = 0;
      for (const route of reached.splice(0)) for (const type of sizes.standIns(route.member)) enter({ ...route, type });
    }
  }

  to(target: Member | Wrapper): Route | undefined {
    return this.#found.get(target);
  }

  /** Only for the members that can stand in a small element of the node. */
  pathsIn(node: Wrapper): Paths {
    const known = this.#paths.get(node);
    if (known) return known;
    const paths = new Map<Member, readonly Part[]>();
    const walk = (part: Part, above: readonly Part[]): void => {
      if (this.sizes.ofTurn(part) > MAX_ELEMENTS) return;
      const path = [...above, part];
      if ('particles' in part) for (const one of part.particles) walk(one, path);
      else if (part.kind === 'element' && !paths.has(part.member)) paths.set(part.member, path);
    };
    walk(this.sizes.contentOf(node), []);
    this.#paths.set(node, paths);
    return paths;
  }
}
