// Stands in for localStorage shared by several tabs, where news of a write arrives later.

/** `open()` gives one tab's store. `deliver()` tells each tab of what the others have written. */
export function createTabs(initial) {
  let json = JSON.stringify(initial);
  const watchers = new Set();
  return {
    open: () => ({
      read: () => json && JSON.parse(json),
      write: (value) => void (json = JSON.stringify(value)),
      watch(listener) {
        watchers.add(listener);
        return () => watchers.delete(listener);
      },
    }),
    deliver: () => [...watchers].forEach((listener) => listener()),
  };
}
