export const frameworkDiagnostics = {} as const;
