/** Prints a call's result, or the error that it throws. It waits only for a promise. */
export async function show(call: () => unknown): Promise<void> {
  try {
    const result = call();
    console.log(result instanceof Promise ? await result : result);
  } catch (error) {
    console.log(String(error));
  }
}
