/** The result of a call, or its error if that is of the given class. */
export function attempt<Fault extends Error, Result>(
  type: new (...data: never[]) => Fault,
  call: () => Result,
): Result | Fault {
  try {
    return call();
  } catch (error) {
    if (error instanceof type) return error;
    throw error;
  }
}
