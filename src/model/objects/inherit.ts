import { badParent } from '../../base/diagnostics/codes/object-causes.js';
import type { Cause } from '../../base/diagnostics/entry.js';
import type { Place } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { signatureOf } from './c-types.js';
import { includedType } from './derive/family.js';
import { lineage, type Method, type ObjectType, type Project } from './model.js';
import { functionHead, implementationOf, inheritedSlots, type Slot } from './signatures.js';

/** Reports why the struct of `type` cannot start with that of `parent`. */
export function checkParent(type: ObjectType, parent: ObjectType, place: Place, reporter: Reporter): void {
  const cause = parentFault(type, parent);
  if (cause) reporter.report('bad-parent', place, { name: type.name, parent: parent.name, cause });
}

function parentFault(type: ObjectType, parent: ObjectType): Cause<'bad-parent'> | undefined {
  if (!type.hasBase || !parent.hasBase) return badParent.nobase(type.hasBase ? parent : type);
  if (type.generated && !parent.generated) return badParent.notGenerated({ parent: parent.name });
  const [root = parent] = lineage(parent);
  let shared = root.interface;
  while (shared && shared !== type.interface) shared = shared.interface;
  if (type.interface && !shared) {
    return badParent.secondStart({ interface: type.interface.name, root: root.name });
  }
  const stranded = inheritedSlots(type).find(
    (slot) =>
      slot.method.variadic !== undefined &&
      implementationOf(parent, slot).method.implementation !== 'NULL' &&
      !type.functions.some(({ name }) => name === slot.method.name && name !== 'inst'),
  );
  return stranded && badParent.variadic(stranded.method);
}

/** Reports each subclass whose header that of its parent includes, however indirectly: its struct would come first. */
export function checkIncludeOrder(project: Project, reporter: Reporter): void {
  for (const parent of project.types.filter(({ isExtended }) => isExtended)) {
    // The set grows as it is walked.
    const reached = new Set([parent]);
    for (const type of reached) {
      for (const other of [type.parent, type.interface, ...type.includes.map((one) => includedType(one, project))]) {
        if (!other?.generated || reached.has(other)) continue;
        reached.add(other);
        if (other.parent !== parent) continue;
        const cause = badParent.includedFirst({ includer: type.name, subclass: other.name });
        reporter.report('bad-parent', other.place, { name: other.name, parent: parent.name, cause });
      }
    }
  }
}

/**
 * Moves each function that takes the place of an inherited one to `overrides`. A declared function can override
 * one of a parent, and a derived one can implement one of an interface too. Every object has an `inst` of its own,
 * and its own functions for JSON.
 */
export function withOverrides(type: ObjectType, reporter: Reporter): ObjectType {
  const { parent } = type;
  const candidates = type.functions.filter(({ name, derived }) =>
    parent ? name !== 'inst' && !derived?.role.endsWith('Json') : derived,
  );
  if (candidates.length === 0) return type;
  const inherited = new Map(inheritedSlots(type).map((slot) => [slot.method.name, slot]));
  const overrides = new Map<Method, Method>();
  for (const method of candidates) {
    const slot = inherited.get(method.name);
    if (!slot) continue;
    // A second function of that name stays a member, and is reported as a clash.
    inherited.delete(method.name);
    overrides.set(method, fitted(method, slot, type, reporter));
  }
  return {
    ...type,
    functions: type.functions.filter((one) => !overrides.has(one)),
    overrides: [...overrides.values()],
  };
}

/** A function as it goes into a slot, where `this` is the type that declares the slot. */
function fitted(method: Method, slot: Slot, home: ObjectType, reporter: Reporter): Method {
  const { owner, method: declared } = slot;
  // Setters of existing interfaces give no result.
  const dropsResult = method.derived?.role === 'set' && declared.type === 'void';
  const override = dropsResult ? { ...method, type: 'void' } : method;
  if (signatureOf({ method: override, owner }, home) !== signatureOf(slot, home)) {
    const shown = (one: Method): string => functionHead({ method: one, owner }, one.name);
    reporter.report('bad-override', method.place, { found: shown(method), wanted: shown(declared), owner: owner.name });
  }
  return override;
}
