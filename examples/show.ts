/** Prints a call's result, or the error that it throws. */
export function show(call: () => unknown): void {
  try {
    console.log(call());
  } catch (error) {
    console.log(String(error));
  }
}
