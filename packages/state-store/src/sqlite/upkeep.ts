const REST_MS = 5000;
const HURRY_MS = 5;

/**
 * Repeats a step, soon if it says that there is more to do. Its timer never keeps a process
 * alive. Gives the function that stops it.
 */
export function repeatInBackground(step: () => boolean, onFault: (error: unknown) => void) {
  let timer = setTimeout(run, REST_MS).unref();
  function run() {
    let hasMore = false;
    try {
      hasMore = step();
    } catch (error) {
      onFault(error);
    }
    timer = setTimeout(run, hasMore ? HURRY_MS : REST_MS).unref();
  }
  return () => clearTimeout(timer);
}
