export const kebabCase = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

export const camelCase = (name: string): string =>
  name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
