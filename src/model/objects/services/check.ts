import { badCall, badService } from '../../../base/diagnostics/codes/services.js';
import type { Cause } from '../../../base/diagnostics/entry.js';
import type { Reporter } from '../../../base/diagnostics/reporter.js';
import { Scope } from '../../definition/scope.js';
import { checkHeldObject } from '../json/check.js';
import type { ObjectType, Project } from '../model.js';
import { inheritedSlots } from '../signatures.js';
import { payloadsOf, routeKey, routesOf } from './model.js';

/** Reports the faults of a service that lie between its functions, or in the objects that they send. */
export function checkService(type: ObjectType, project: Project, reporter: Reporter): void {
  if (!type.service) return;
  const fault = serviceFault(type, project);
  if (fault) reporter.report('bad-service', type.place, { name: type.name, cause: fault });
  const routes = new Scope(reporter, (route) => `the route "${route}"`);
  for (const { method, call, owner } of routesOf(type)) {
    const { name } = method;
    routes.claim(routeKey(call), `the function "${name}"`, call.place);
    if (owner !== type) continue;
    for (const { holds, format, place, type: vt } of payloadsOf(call)) {
      if (holds.kind !== 'object' || format === 'xml') continue;
      const lack = checkHeldObject({ name, holds, place }, project, reporter);
      if (!lack) continue;
      const cause = lack.kind === 'foreign' ? badCall.type({ type: vt }) : badCall[lack.kind](lack);
      reporter.report('bad-call', place, { name, cause });
    }
  }
}

function serviceFault(type: ObjectType, project: Project): Cause<'bad-service'> | undefined {
  if (!type.hasBase) return badService.nobase;
  for (const { owner } of inheritedSlots(type)) {
    if (!owner.service) return badService.plainParent({ parent: owner.name });
    if (!project.types.includes(owner)) return badService.foreignParent({ parent: owner.name });
  }
  return undefined;
}
