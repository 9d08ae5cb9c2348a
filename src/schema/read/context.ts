import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { Budget } from './budget.js';
import type { Components } from './components.js';
import type { Hierarchy } from './hierarchy.js';
import type { DocumentNames } from './names.js';
import type { SimpleTypes } from './simple-types.js';

/** What the readers of one set of schemas share. */
export interface SchemaContext {
  readonly components: Components;
  readonly hierarchy: Hierarchy;
  readonly simpleTypes: SimpleTypes;
  readonly names: DocumentNames;
  readonly budget: Budget;
  readonly reporter: Reporter;
}
