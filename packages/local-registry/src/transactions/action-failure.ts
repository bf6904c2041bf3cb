/** Why an action failed: the `kind` of NEAR's `ActionError`. */
export class ActionFailure extends Error {
  readonly kind: object;

  constructor(kind: object) {
    super('An action failed.');
    this.kind = kind;
  }
}

/** The one kind that carries free text. It also serves for the limits that NEAR does not have. */
export function executionFailure(ExecutionError: string): ActionFailure {
  return new ActionFailure({ FunctionCallError: { ExecutionError } });
}
