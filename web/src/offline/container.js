/** Plain HTTP has no service workers, and a sandbox throws at the mention of them. */
export function serviceWorkers() {
  try {
    return navigator.serviceWorker;
  } catch {
    return undefined;
  }
}
