export const intakeDiagnostics = {} as const;
