export const LIMITS = {
  titleCharacters: 2_000,
  longTextCharacters: 100_000,
  jsonBodyBytes: 2 * 1024 * 1024,
  batchCommands: 500,
  subtaskDepth: 8,
  taskLabels: 100,
  projectSections: 100,
  savedFilters: 100,
  trashDays: 30,
  offlineTasks: 20_000,
} as const;
