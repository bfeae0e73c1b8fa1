export const projectDiagnostics = {} as const;
