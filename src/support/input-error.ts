/** Something wrong with what the user gave us. Its message is for them, and names the cause and the place. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Runs `work`, putting the name of the file or option in front of any complaint about it. */
export function naming<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && !error.message.startsWith(`${place}:`))
      error.message = `${place}: ${error.message}`;
    throw error;
  }
}

/** Gives nothing in place of a complaint. */
export function unlessFaulty<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
